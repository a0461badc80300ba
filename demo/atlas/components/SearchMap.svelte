<script lang="ts">
  import { formatCities } from '../../shared/format.js'
  import type { Area } from '../../shared/map/geometry.js'
  import MapFigure from '../../shared/map/MapFigure.svelte'
  import type { CitySearch } from '../data/search.js'
  import CityMap from './CityMap.svelte'

  const { search, area }: { search: CitySearch; area?: Area } = $props()

  const { page, matches } = $derived(search)
  const count = $derived(formatCities($matches.length))
</script>

<MapFigure dots={count} pins="This page">
  <CityMap label="Map of {count}" {area} dots={$matches} pins={$page} />
</MapFigure>
