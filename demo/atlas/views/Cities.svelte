<script lang="ts">
  import type { ViewProps } from 'svelte-switchyard'
  import CityList from '../components/CityList.svelte'
  import Columns from '../components/Columns.svelte'
  import Highlights from '../components/Highlights.svelte'
  import PageHeader from '../components/PageHeader.svelte'
  import SearchMap from '../components/SearchMap.svelte'
  import { cities } from '../data/cities.js'
  import { countries } from '../data/countries.js'
  import { searchCities } from '../data/search.js'
  import { formatCities } from '../format.js'

  const { router }: ViewProps<'cities'> = $props()

  const search = $derived(searchCities(router))
</script>

<PageHeader
  title="Cities of the world"
  subtitle="{formatCities(cities.size)} in {$countries.length} countries and territories"
/>

<Columns>
  <CityList {search} showCountry />
  {#snippet side()}
    <SearchMap {search} />
    <Highlights />
  {/snippet}
</Columns>
