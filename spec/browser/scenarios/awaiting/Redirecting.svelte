<script>
  import { untrack } from 'svelte'

  const given = $props()
  const router = untrack(() => given.router)
  await router.ready
  await router.pushPath('/redirecting?seen', { replace: true })
</script>

<h1>Redirected</h1>
