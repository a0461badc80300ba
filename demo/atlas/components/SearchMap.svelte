<script lang="ts">
  import type { CitySearch } from '../data/search.js'
  import { formatCities } from '../format.js'
  import CityMap from '../map/CityMap.svelte'
  import type { Area } from '../map/geometry.js'

  const { search, area }: { search: CitySearch; area?: Area } = $props()

  const { page, matches } = $derived(search)
  const count = $derived(formatCities($matches.length))
</script>

<figure class="card">
  <CityMap label="Map of {count}" {area} dots={$matches} pins={$page} />
  <figcaption class="muted">
    <span style:--key="var(--dot)">{count}</span>
    <span style:--key="var(--pin)">This page</span>
  </figcaption>
</figure>

<style>
  figcaption {
    display: flex;
    gap: 1.25rem;
    padding: 0.6rem 1rem;
    border-top: 1px solid var(--line);
  }

  span::before {
    content: '';
    display: inline-block;
    width: 0.55rem;
    height: 0.55rem;
    margin-right: 0.45rem;
    border-radius: 50%;
    background: var(--key);
  }
</style>
