<script>
  import { ModalViewport, Viewport } from 'svelte-switchyard'
</script>

<main><Viewport /></main>
<ModalViewport>Over it:</ModalViewport>
