<script lang="ts">
  import { tick } from 'svelte'
  import { RouteLink } from 'svelte-switchyard'
  import Columns from '../../shared/components/Columns.svelte'
  import Icon from '../../shared/components/Icon.svelte'
  import Message from '../../shared/components/Message.svelte'
  import PageHeader from '../../shared/components/PageHeader.svelte'
  import { countryName, formatCities, formatDistance } from '../../shared/format.js'
  import { areaAround, distanceBetween } from '../../shared/map/geometry.js'
  import CityLink from '../components/CityLink.svelte'
  import CityMap from '../components/CityMap.svelte'
  import { cities } from '../data/cities.js'
  import type { City } from '../data/city.js'
  import { trip } from '../data/trip.js'

  const stops = $derived(cities.get($trip.map((stop) => stop.cityId)))
  const legs = $derived(
    $stops.map((city, index) => distanceBetween($stops[index - 1] ?? city, city)),
  )
  const length = $derived(legs.reduce((sum, leg) => sum + leg, 0))

  const positionOf = (city: City) => $trip.findIndex((stop) => stop.cityId === city.id)

  async function swap(city: City, neighbour: City, button: HTMLElement): Promise<void> {
    trip.move(positionOf(city), positionOf(neighbour))
    // An element loses the focus when it is moved in the page.
    await tick()
    button.focus()
  }
</script>

{#snippet moveButton(city: City, direction: 'up' | 'down', neighbour: City | undefined)}
  <button
    class="icon-button"
    aria-label="Move {city.name} {direction}"
    aria-disabled={!neighbour}
    onclick={(event) => neighbour && swap(city, neighbour, event.currentTarget)}
  >
    <Icon name={direction} />
  </button>
{/snippet}

{#if $stops.length}
  <PageHeader
    title="Your trip"
    subtitle="{formatCities($stops.length)}, {formatDistance(length)} as the crow flies"
  />

  <Columns>
    <ol class="card rows" aria-label="Stops">
      {#each $stops as city, index (city.id)}
        <li>
          <span class="position">{index + 1}</span>
          <div class="place">
            <CityLink {city} />
            <p class="muted">
              {countryName(city.country)}{index ? ` · ${formatDistance(legs[index] ?? 0)}` : ''}
            </p>
          </div>
          <div class="controls">
            {@render moveButton(city, 'up', $stops[index - 1])}
            {@render moveButton(city, 'down', $stops[index + 1])}
            <button
              class="icon-button"
              aria-label="Remove {city.name}"
              onclick={() => trip.remove({ cityId: city.id })}
            >
              <Icon name="close" />
            </button>
          </div>
        </li>
      {/each}
    </ol>

    {#snippet side()}
      <div class="card">
        <CityMap label="Map of the trip" area={areaAround($stops, 8)} pins={$stops} isRoute />
      </div>
    {/snippet}
  </Columns>
{:else}
  <Message icon="pin" title="No stops yet" text="Add cities to your trip with their + button.">
    <RouteLink class="button primary" to="cities">Browse cities</RouteLink>
  </Message>
{/if}

<style>
  li {
    padding-right: 0.5rem;
  }

  li:first-child {
    border-top: 0;
  }

  .position {
    display: grid;
    flex: none;
    place-items: center;
    width: 1.75rem;
    height: 1.75rem;
    border-radius: 50%;
    background: var(--accent-soft);
    color: var(--accent);
    font-size: 0.8125rem;
    font-weight: 700;
  }

  .place {
    flex: 1;
  }

  .controls {
    display: flex;
  }
</style>
