<script lang="ts">
  import type { ViewProps } from 'svelte-switchyard'
  import { formatLatitude, formatPopulation } from '../../../shared/format.js'
  import CityLink from '../../components/CityLink.svelte'
  import { citiesByCountry } from '../../data/cities.js'
  import type { City } from '../../data/city.js'

  const { data: country }: ViewProps<'countrySizes'> = $props()

  const size = (city: City) => city.population
  const people = (city: City) => formatPopulation(city.population)
  const latitude = (city: City) => formatLatitude(city.latitude)

  /** A live query of the one city with the highest score. */
  const top = (score: (city: City) => number, where?: (city: City) => boolean) =>
    citiesByCountry.get(country.code, { where, sort: (a, b) => score(b) - score(a), limit: 1 })

  const records = $derived([
    { term: 'Capital', query: top(size, (city) => city.isCapital), detail: people },
    { term: 'Largest', query: top(size), detail: people },
    { term: 'Northernmost', query: top((city) => city.latitude), detail: latitude },
    { term: 'Southernmost', query: top((city) => -city.latitude), detail: latitude },
  ])
</script>

<section class="card">
  <h2>Notable cities</h2>
  <dl class="rows">
    {#each records as { term, query, detail } (term)}
      {#each query.current as city (city.id)}
        <div>
          <dt class="muted">{term}</dt>
          <dd class="city"><CityLink {city} /></dd>
          <dd class="number muted">{detail(city)}</dd>
        </div>
      {/each}
    {/each}
  </dl>
</section>

<style>
  dl div {
    flex-wrap: wrap;
    row-gap: 0;
  }

  dt {
    width: 100%;
  }

  .city {
    flex: 1;
  }
</style>
