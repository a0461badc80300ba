<script lang="ts" generics="City extends { id: number; population: number }">
  import type { Snippet } from 'svelte'
  import { formatPopulation } from '../format.js'
  import type { Sort } from '../sorts.js'
  import SortHeader from './SortHeader.svelte'

  interface Props {
    cities: readonly City[]
    sort: Sort
    onsort: (sort: Sort) => void
    name: Snippet<[City]>
    controls: Snippet<[City]>
  }

  const { cities, sort, onsort, name, controls }: Props = $props()
</script>

<table aria-label="Cities">
  <thead>
    <tr>
      <SortHeader label="City" column="name" {sort} {onsort} />
      <SortHeader label="Population" column="population" {sort} {onsort} />
      <th><span class="visually-hidden">Actions</span></th>
    </tr>
  </thead>
  <tbody>
    {#each cities as city (city.id)}
      <tr>
        <th scope="row"><div>{@render name(city)}</div></th>
        <td class="number">{formatPopulation(city.population)}</td>
        <td class="controls">{@render controls(city)}</td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    width: 100%;
    border-collapse: collapse;
  }

  tbody tr {
    border-top: 1px solid var(--line);
    font-size: 0.9375rem;
  }

  tbody tr:hover {
    background: var(--hover);
  }

  tbody th {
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

  .controls {
    padding: 0.2rem 0.5rem;
    white-space: nowrap;
  }

  @media (max-width: 30rem) {
    th :global(.muted) {
      width: 100%;
    }
  }
</style>
