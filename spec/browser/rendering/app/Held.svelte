<script>
  import { untrack } from 'svelte'

  const { router } = $props()
  setTimeout(
    untrack(() => router.hold()),
    20,
  )
</script>

<h1>Released</h1>
