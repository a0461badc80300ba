<script lang="ts">
  import { RouteLink } from 'svelte-switchyard'
  import type { City } from '../data/city.js'

  const { city }: { city: Pick<City, 'id' | 'name'> } = $props()
</script>

<span>
  <RouteLink class="quiet" to="city" params={{ id: city.id }} preload="intent">
    {city.name}
  </RouteLink>
</span>

<style>
  span {
    font-weight: 550;
    overflow-wrap: anywhere;
  }
</style>
