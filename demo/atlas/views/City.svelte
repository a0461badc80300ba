<script lang="ts">
  import { RouteLink, type ViewProps } from 'svelte-switchyard'
  import Columns from '../../shared/components/Columns.svelte'
  import Facts from '../../shared/components/Facts.svelte'
  import Icon from '../../shared/components/Icon.svelte'
  import PageHeader from '../../shared/components/PageHeader.svelte'
  import {
    countryName,
    formatDistance,
    formatLatitude,
    formatLongitude,
    formatNumber,
    formatPopulation,
  } from '../../shared/format.js'
  import { areaAround, distanceBetween } from '../../shared/map/geometry.js'
  import CityLink from '../components/CityLink.svelte'
  import CityMap from '../components/CityMap.svelte'
  import { cities, citiesByCountry } from '../data/cities.js'
  import { isOnTrip, toggleStop } from '../data/trip.js'

  const { params, data }: ViewProps<'city'> = $props()

  // The load ran once, and these follow edits.
  const city = $derived(cities.get(data.city.id).current ?? data.city)
  const nearby = $derived(cities.get(data.nearbyIds))
  const compatriots = $derived(citiesByCountry.get(city.country))

  const rank = $derived(
    1 + $compatriots.filter((other) => other.population > city.population).length,
  )
  const isStop = $derived(isOnTrip(city.id))
</script>

<PageHeader title={city.name}>
  {#snippet subtitle()}
    {city.isCapital ? 'The capital of' : 'A city in'}
    <RouteLink to="country" params={{ code: city.country }}>{countryName(city.country)}</RouteLink>
  {/snippet}
  <div class="actions">
    <button class={['button', { primary: !isStop }]} onclick={() => toggleStop(city.id)}>
      <Icon name={isStop ? 'close' : 'plus'} />
      {isStop ? 'Remove from trip' : 'Add to trip'}
    </button>
    <RouteLink class="button" to="editCity" {params}><Icon name="edit" size={16} /> Edit</RouteLink>
  </div>
</PageHeader>

<Columns>
  <Facts
    facts={{
      Population: formatPopulation(city.population),
      'National rank': `${formatNumber(rank)} of ${formatNumber($compatriots.length)}`,
      Latitude: formatLatitude(city.latitude),
      Longitude: formatLongitude(city.longitude),
    }}
  />

  <section class="card">
    <h2>Nearby</h2>
    <ol class="rows">
      {#each $nearby as neighbour (neighbour.id)}
        <li>
          <CityLink city={neighbour} />
          <span class="number muted">{formatDistance(distanceBetween(city, neighbour))}</span>
        </li>
      {/each}
    </ol>
  </section>

  {#snippet side()}
    <div class="card">
      <CityMap
        label="Map of the region around {city.name}"
        area={areaAround([city, ...$nearby], 8)}
        dots={$compatriots}
        pins={[city]}
      />
    </div>
  {/snippet}
</Columns>
