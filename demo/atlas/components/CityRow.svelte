<script lang="ts">
  import { RouteLink } from 'svelte-switchyard'
  import type { City } from '../data/city.js'
  import { countryName } from '../data/countries.js'
  import { edits } from '../data/edits.js'
  import { isOnTrip, toggleStop } from '../data/trip.js'
  import { formatPopulation } from '../format.js'
  import CityLink from './CityLink.svelte'
  import Icon from './Icon.svelte'

  const { city, showCountry }: { city: City; showCountry: boolean } = $props()

  const isStop = $derived(isOnTrip(city.id))
</script>

<tr>
  <th scope="row">
    <div>
      <CityLink {city} />
      {#if showCountry}<span class="muted">{countryName(city.country)}</span>{/if}
      {#if edits.has(city.id)}<span class="tag">Edited</span>{/if}
    </div>
  </th>
  <td class="number">{formatPopulation(city.population)}</td>
  <td class="controls">
    <button
      class="icon-button"
      aria-label="{city.name} on the trip"
      aria-pressed={isStop}
      title={isStop ? 'Remove from trip' : 'Add to trip'}
      onclick={() => toggleStop(city.id)}
    >
      <Icon name={isStop ? 'check' : 'plus'} />
    </button><RouteLink
      class="icon-button"
      to="editCity"
      params={{ id: city.id }}
      aria-label="Edit {city.name}"
      title="Edit"
    >
      <Icon name="edit" size={16} />
    </RouteLink>
  </td>
</tr>

<style>
  tr {
    border-top: 1px solid var(--line);
    font-size: 0.9375rem;
  }

  tr:hover {
    background: var(--hover);
  }

  th {
    padding: 0.35rem 0.5rem 0.35rem 1rem;
    font-weight: normal;
    text-align: left;
  }

  th div {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.5rem;
    align-items: baseline;
  }

  .tag {
    padding: 0 0.45rem;
    border-radius: 1rem;
    background: var(--accent-soft);
    color: var(--accent);
    font-size: 0.75rem;
    font-weight: 600;
  }

  .controls {
    padding: 0.2rem 0.5rem;
    white-space: nowrap;
  }

  @media (max-width: 30rem) {
    .muted {
      width: 100%;
    }
  }
</style>
