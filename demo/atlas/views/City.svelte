<script lang="ts">
  import { RouteLink, type ViewProps } from 'svelte-switchyard'
  import CityLink from '../components/CityLink.svelte'
  import Columns from '../components/Columns.svelte'
  import Facts from '../components/Facts.svelte'
  import Icon from '../components/Icon.svelte'
  import PageHeader from '../components/PageHeader.svelte'
  import { cities, citiesByCountry } from '../data/cities.js'
  import { countryName } from '../data/countries.js'
  import { isOnTrip, toggleStop } from '../data/trip.js'
  import {
    formatDistance,
    formatLatitude,
    formatLongitude,
    formatNumber,
    formatPopulation,
  } from '../format.js'
  import CityMap from '../map/CityMap.svelte'
  import { areaAround, distanceBetween } from '../map/geometry.js'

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
