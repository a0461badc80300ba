<script lang="ts">
  import { RouteLink, type ViewProps } from 'svelte-switchyard'
  import Columns from '../../shared/components/Columns.svelte'
  import Facts from '../../shared/components/Facts.svelte'
  import PageHeader from '../../shared/components/PageHeader.svelte'
  import {
    countryName,
    formatDistance,
    formatLatitude,
    formatLongitude,
    formatPopulation,
  } from '../../shared/format.js'
  import DotMap from '../../shared/map/DotMap.svelte'
  import { areaAround, distanceBetween } from '../../shared/map/geometry.js'
  import FavouriteButton from '../components/FavouriteButton.svelte'
  import Notes from '../components/Notes.svelte'
  import ShortList from '../components/ShortList.svelte'
  import { land } from '../land.js'

  const { data }: ViewProps<'city'> = $props()

  // The load gave stores, so the page follows every write and refresh.
  const city = $derived(data.city.current.row)
</script>

{#if city}
  <PageHeader title={city.name}>
    {#snippet subtitle()}
      {city.isCapital ? 'The capital of' : 'A city in'}
      <RouteLink to="cities" urlQuery={{ country: city.country }}>
        {countryName(city.country)}
      </RouteLink>
    {/snippet}
    <FavouriteButton {city} hasText />
  </PageHeader>

  <Columns>
    <Facts
      facts={{
        Population: formatPopulation(city.population),
        Position: `${formatLatitude(city.latitude)}, ${formatLongitude(city.longitude)}`,
      }}
    />
    <Notes {city} list={data.notes} />

    {#snippet side()}
      <div class="card">
        <DotMap
          label="Map of the region around {city.name}"
          area={areaAround([city], 30)}
          land={$land}
          landSize={3}
          pins={[city]}
          isWide
        />
      </div>
      <ShortList
        title="Large cities nearby"
        list={data.nearby}
        remark={(other) => formatDistance(distanceBetween(city, other))}
        expected={5}
      />
    {/snippet}
  </Columns>
{/if}
