<script>
  import { Viewport } from 'svelte-switchyard'

  const { router } = $props()
</script>

<Viewport {router} transition="view" />
<Viewport {router} name="side" transition="view" />
