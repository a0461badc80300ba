<script>
  import { ModalViewport, Viewport } from 'svelte-switchyard'

  const { router } = $props()
</script>

<main aria-busy={$router.isLoading}>
  <Viewport {router} transition={fixture.transition} />
</main>
{#if fixture.hasDialog}<ModalViewport {router} transition={fixture.transition} />{/if}
