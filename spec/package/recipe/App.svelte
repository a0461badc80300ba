<script>
  import { Viewport } from 'svelte-switchyard'
  import * as recipe from './router.js'

  // Each recipe exports one or the other.
  const { createRouter, router = createRouter() } = { ...recipe }
</script>

<Viewport {router} />
