<!-- @component A search box, a sortable table and a pager, whose whole state is in the URL. -->
<script lang="ts">
  import { RouteLink } from 'svelte-switchyard'
  import CityTable from '../../shared/components/CityTable.svelte'
  import Icon from '../../shared/components/Icon.svelte'
  import Pager from '../../shared/components/Pager.svelte'
  import SearchBox from '../../shared/components/SearchBox.svelte'
  import { countryName } from '../../shared/format.js'
  import type { Sort } from '../../shared/sorts.js'
  import { edits } from '../data/edits.js'
  import { PAGE_SIZE, type CitySearch } from '../data/search.js'
  import { isOnTrip, toggleStop } from '../data/trip.js'
  import CityLink from './CityLink.svelte'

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
    <CityTable cities={$page} sort={$filters.sort} onsort={sortBy}>
      {#snippet name(city)}
        <CityLink {city} />
        {#if showCountry}<span class="muted">{countryName(city.country)}</span>{/if}
        {#if edits.has(city.id)}<span class="tag">Edited</span>{/if}
      {/snippet}
      {#snippet controls(city)}
        {@const isStop = isOnTrip(city.id)}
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
      {/snippet}
    </CityTable>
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
</style>
