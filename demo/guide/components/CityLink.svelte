<script lang="ts">
  import { RouteLink } from 'svelte-switchyard'
  import { router } from '../router.js'
  import type { City } from '../types.js'

  const { city }: { city: City } = $props()

  // Over the list a city is a modal, and from one city's page to another's it is a page.
  const modal = $derived(($router.location.background ?? $router.location).name === 'cities')
</script>

<span>
  <RouteLink class="quiet" to="city" params={{ id: city.id }} {modal} preload="intent" preloadData>
    {city.name}
  </RouteLink>
</span>

<style>
  span {
    font-weight: 550;
    overflow-wrap: anywhere;
  }
</style>
