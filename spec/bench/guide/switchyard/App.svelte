<script>
  import { RouteLink, Router, Viewport } from 'svelte-switchyard'
  import { FEATURED_ID } from '../api.js'
  import Cities from './Cities.svelte'
  import City from './City.svelte'
  import { cities, listQuery } from './data.js'

  const router = new Router({
    routes: {
      cities: { path: '/', component: Cities, query: listQuery },
      city: {
        path: '/cities/:id',
        component: City,
        load: async ({ params, signal }) => ({ data: await cities.row(params.id).ensure(signal) }),
      },
    },
  })
</script>

<nav>
  <RouteLink {router} to="city" params={{ id: FEATURED_ID }} preload="intent" preloadData>
    Featured
  </RouteLink>
</nav>
<main><Viewport {router} /></main>
