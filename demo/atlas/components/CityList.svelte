<!-- @component A search box, a sortable table and a pager, whose whole state is in the URL. -->
<script lang="ts">
  import { PAGE_SIZE, type CitySearch, type Sort } from '../data/search.js'
  import CityRow from './CityRow.svelte'
  import Pager from './Pager.svelte'
  import SearchBox from './SearchBox.svelte'
  import SortHeader from './SortHeader.svelte'

  const { search, showCountry = false }: { search: CitySearch; showCountry?: boolean } = $props()

  const { filters, page } = $derived(search)
  const total = $derived(page.total.current)

  let list: HTMLElement

  // Typing and sorting rewrite the history entry, and a new page adds one.
  const find = (q: string) => filters.patch({ q, page: 1 })
  const sortBy = (sort: Sort) => filters.patch({ sort, page: 1 })

  function turnTo(page: number): void {
    filters.patch({ page }, { replace: false })
    if (list.getBoundingClientRect().top < 0) list.scrollIntoView()
  }
</script>

<div class="card" bind:this={list}>
  <div class="search">
    <SearchBox label="Search cities" bind:value={() => $filters.q, find} />
  </div>

  {#if $page.length}
    <table aria-label="Cities">
      <thead>
        <tr>
          <SortHeader label="City" column="name" sort={$filters.sort} onsort={sortBy} />
          <SortHeader label="Population" column="population" sort={$filters.sort} onsort={sortBy} />
          <th><span class="visually-hidden">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        {#each $page as city (city.id)}
          <CityRow {city} {showCountry} />
        {/each}
      </tbody>
    </table>
  {:else if total}
    <p class="empty">
      The list ends before page {$filters.page}.
      <button class="button" onclick={() => turnTo(1)}>Go to the first page</button>
    </p>
  {:else}
    <p class="empty">No city has “{$filters.q}” in its name.</p>
  {/if}

  <Pager page={$filters.page} pageSize={PAGE_SIZE} {total} onturn={turnTo} />
</div>

<style>
  .search {
    padding: 1rem 1rem 0.5rem;
  }

  table {
    width: 100%;
    border-collapse: collapse;
  }

  .empty {
    display: grid;
    gap: 1rem;
    justify-items: center;
    padding: 3rem 1rem;
    color: var(--muted);
    overflow-wrap: anywhere;
  }
</style>
