<script>
  import { RouteLink, Viewport } from 'svelte-switchyard'
  import { router } from './router.js'
</script>

<RouteLink {router} to="home">Home</RouteLink>
<RouteLink {router} to="report">Report</RouteLink>
<RouteLink {router} to="admin">Admin</RouteLink>
<Viewport {router} />
