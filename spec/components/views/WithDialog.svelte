<script>
  import { ModalViewport, Viewport } from 'svelte-switchyard'

  const { router } = $props()
</script>

<main><Viewport {router} /></main>
<ModalViewport {router} />
