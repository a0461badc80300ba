<script lang="ts">
  import type { ViewProps } from 'svelte-switchyard'
  import { areaAround } from '../../../shared/map/geometry.js'
  import SearchMap from '../../components/SearchMap.svelte'
  import { citiesByCountry } from '../../data/cities.js'
  import { searchCities } from '../../data/search.js'

  const { router, data: country }: ViewProps<'countryCities'> = $props()

  const code = $derived(country.code)
  const search = $derived(searchCities(router, code))
  const cities = $derived(citiesByCountry.get(code))
  const area = $derived(areaAround($cities))
</script>

<SearchMap {search} {area} />
