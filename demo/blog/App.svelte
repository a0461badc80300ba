<script lang="ts">
  import { PageMeta, RouteLink, Viewport } from 'svelte-switchyard'
  import { router } from './router.js'

  new PageMeta(router)
</script>

<header>
  <RouteLink {router} to="home">Yard Notes</RouteLink>
</header>

<main>
  <Viewport {router} />
</main>
