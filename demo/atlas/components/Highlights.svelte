<!-- @component Ways on from the list of all cities, where the screen has room for them. -->
<script lang="ts">
  import { RouteLink } from 'svelte-switchyard'
  import { cities } from '../data/cities.js'
  import { countries } from '../data/countries.js'
  import { router } from '../router.js'
  import BarChart from './BarChart.svelte'
  import CityLink from './CityLink.svelte'

  const recent = $derived(cities.get(router.recentCities.get()))
  const bars = $derived(
    $countries
      .map((country) => ({ ...country, count: country.cityCount }))
      .sort((a, b) => b.count - a.count)
      .slice(0, 5),
  )
</script>

<div>
  <section class="card">
    <h2>Most cities</h2>
    <BarChart {bars}>
      {#snippet label({ code, name })}
        <RouteLink class="quiet" to="country" params={{ code }}>{name}</RouteLink>
      {/snippet}
    </BarChart>
  </section>

  <section class="card">
    <h2>Recently viewed</h2>
    <ul aria-label="Recently viewed">
      {#each $recent as city (city.id)}
        <li><CityLink {city} /></li>
      {:else}
        <li class="muted">The cities that you open will be listed here.</li>
      {/each}
    </ul>
  </section>
</div>

<style>
  div {
    display: none;
    grid-template-columns: 3fr 2fr;
    gap: 1.25rem;
  }

  ul {
    display: grid;
    gap: 0.5rem;
    padding: 0 1rem 1rem;
    font-size: 0.9375rem;
  }

  @media (min-width: 60rem) {
    div {
      display: grid;
    }
  }
</style>
