<script lang="ts">
  import type { ViewProps } from 'svelte-switchyard'
  import CityList from '../../components/CityList.svelte'
  import { searchCities } from '../../data/search.js'

  const { router, data: country }: ViewProps<'countryCities'> = $props()

  const code = $derived(country.code)
  const search = $derived(searchCities(router, code))
</script>

<h2 class="visually-hidden">Cities</h2>
<CityList {search} />
