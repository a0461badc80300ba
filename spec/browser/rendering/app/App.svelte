<script>
  import { link, RouteLink, Viewport } from 'svelte-switchyard'

  const { router } = $props()
</script>

<nav use:link={router}>
  <RouteLink {router} to="home">Home</RouteLink>
  <RouteLink {router} to="user" params={{ id: 'ann' }} preload="visible">Ann</RouteLink>
</nav>
<main style="min-height: 3000px"><Viewport {router} transition="view" /></main>
