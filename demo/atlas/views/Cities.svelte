<script lang="ts">
  import type { ViewProps } from 'svelte-switchyard'
  import Columns from '../../shared/components/Columns.svelte'
  import PageHeader from '../../shared/components/PageHeader.svelte'
  import { formatCities } from '../../shared/format.js'
  import CityList from '../components/CityList.svelte'
  import Highlights from '../components/Highlights.svelte'
  import SearchMap from '../components/SearchMap.svelte'
  import { cities } from '../data/cities.js'
  import { countries } from '../data/countries.js'
  import { searchCities } from '../data/search.js'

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
