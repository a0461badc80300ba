<script lang="ts">
  import { RouteLink } from 'svelte-switchyard'
  import type { City } from '../types.js'

  const { city }: { city: City } = $props()
</script>

<span>
  <RouteLink class="quiet" to="city" params={{ id: city.id }} preload="intent" preloadData>
    {city.name}
  </RouteLink>
</span>

<style>
  span {
    font-weight: 550;
    overflow-wrap: anywhere;
  }
</style>
