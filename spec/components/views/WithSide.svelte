<script>
  import { Viewport } from 'svelte-switchyard'

  const { router } = $props()
</script>

<Viewport {router} /> | <Viewport {router} name="side" />
