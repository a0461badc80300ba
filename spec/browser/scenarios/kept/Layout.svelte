<script>
  import { Viewport } from 'svelte-switchyard'
</script>

<Viewport />
<aside><Viewport name="side" /></aside>
