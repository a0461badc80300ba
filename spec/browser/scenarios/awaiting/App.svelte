<script>
  import { Viewport } from 'svelte-switchyard'

  const { router } = $props()
</script>

<main aria-busy={$router.isLoading}>
  <Viewport {router} transition={fixture.transition} />
</main>
