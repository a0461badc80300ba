<script lang="ts">
  import { QueryStore, type ViewProps } from 'svelte-switchyard'
  import Columns from '../../shared/components/Columns.svelte'
  import PageHeader from '../../shared/components/PageHeader.svelte'
  import { countryName, formatCities } from '../../shared/format.js'
  import DotMap from '../../shared/map/DotMap.svelte'
  import MapFigure from '../../shared/map/MapFigure.svelte'
  import CitySearch from '../components/CitySearch.svelte'
  import ShortList from '../components/ShortList.svelte'
  import { cities, knownCities } from '../data.js'
  import { listQuery } from '../filters.js'
  import { land } from '../land.js'

  const { router }: ViewProps<'cities'> = $props()

  const filters = $derived(
    new QueryStore(router, { schema: listQuery, route: 'cities', debounce: 200 }),
  )
  const list = cities.list(() => filters.settled.current)
  const favourites = cities.list({ favourites: true, sort: 'name' })

  const known = $derived(`${formatCities($knownCities.length)} in this browser`)
</script>

<PageHeader
  title="Where to next?"
  subtitle="The cities are in a database on the server. This browser has only those that it has asked for."
/>

<Columns isSideLast>
  <CitySearch {filters} {list} />
  {#snippet side()}
    <MapFigure dots={known} pins="This page">
      <DotMap
        label="Map of the {known}"
        land={$land}
        landSize={2}
        dots={$knownCities}
        pins={$list.rows}
      />
    </MapFigure>
    <ShortList
      title="Your favourites"
      list={favourites}
      remark={(city) => countryName(city.country)}
      empty="Star a city, and it is listed here."
    />
  {/snippet}
</Columns>
