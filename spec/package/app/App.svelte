<script lang="ts">
  import { RouteLink, Viewport } from 'svelte-switchyard'
  import { renames, router } from './state.js'
</script>

<RouteLink {router} to="home">Home</RouteLink>
<Viewport {router} />
<p>Renames: {$renames}</p>
