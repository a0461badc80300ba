<!-- @component A search box, filters, a sortable table and a pager, whose state is in the URL. -->
<script lang="ts">
  import type { QueryStore } from 'svelte-switchyard'
  import type { RemoteList } from 'svelte-switchyard/remote'
  import CityTable from '../../shared/components/CityTable.svelte'
  import Icon from '../../shared/components/Icon.svelte'
  import Pager from '../../shared/components/Pager.svelte'
  import SearchBox from '../../shared/components/SearchBox.svelte'
  import { countryName } from '../../shared/format.js'
  import { PAGE_SIZE, type ListQuery } from '../filters.js'
  import type { City } from '../types.js'
  import CityLink from './CityLink.svelte'
  import FavouriteButton from './FavouriteButton.svelte'
  import ListStatus from './ListStatus.svelte'
  import Skeleton from './Skeleton.svelte'

  interface Props {
    filters: QueryStore<ListQuery>
    list: RemoteList<City>
  }

  const { filters, list }: Props = $props()

  let card: HTMLElement

  // Typing waits for a pause, and a click does not. Only a new page adds a history entry.
  const find = (q: string) => filters.patch({ q, page: 1 })
  const choose = (values: Partial<ListQuery>) =>
    filters.patch({ ...values, page: 1 }, { debounce: 0 })

  function turnTo(page: number): void {
    filters.patch({ page }, { replace: false, debounce: 0 })
    if (card.getBoundingClientRect().top < 0) card.scrollIntoView()
  }
</script>

<section class="card" aria-label="Search" bind:this={card}>
  <div class="filters muted">
    <SearchBox label="Search cities" bind:value={() => $filters.q, find} />
    <label>
      <input
        type="checkbox"
        bind:checked={() => $filters.capitals, (capitals) => choose({ capitals })}
      />
      Capitals
    </label>
    <label>
      <input
        type="checkbox"
        bind:checked={() => $filters.favourites, (favourites) => choose({ favourites })}
      />
      Favourites
    </label>
    {#if $filters.country}
      {@const name = countryName($filters.country)}
      <button
        class="tag"
        aria-label="{name}: remove this filter"
        onclick={() => choose({ country: undefined })}
      >
        {name}
        <Icon name="close" size={14} />
      </button>
    {/if}
    <span class="activity">{$list.isFetching ? 'Loading…' : ''}</span>
  </div>

  <ListStatus state={$list} onretry={list.refresh} />

  {#if $list.rows.length}
    <CityTable cities={$list.rows} sort={$filters.sort} onsort={(sort) => choose({ sort })}>
      {#snippet name(city)}
        <CityLink {city} />
        <span class="muted">{countryName(city.country)}</span>
      {/snippet}
      {#snippet controls(city)}
        <FavouriteButton {city} />
      {/snippet}
    </CityTable>
  {:else if $list.status === 'loading'}
    <Skeleton rows={PAGE_SIZE + 1} />
  {:else if $list.total}
    <p class="empty">
      The list ends before page {$filters.page}.
      <button class="button" onclick={() => turnTo(1)}>Go to the first page</button>
    </p>
  {:else if $list.status === 'ready'}
    <p class="empty">No city matches this search.</p>
  {/if}

  {#if $list.total}
    <Pager
      page={filters.settled.current.page}
      pageSize={PAGE_SIZE}
      total={$list.total}
      isBehind={$list.status !== 'ready'}
      onturn={turnTo}
    />
  {/if}
</section>

<style>
  .filters {
    display: flex;
    flex-wrap: wrap;
    gap: 0.6rem 1.25rem;
    align-items: center;
    padding: 1rem 1rem 0.5rem;
  }

  .filters > :global([role='search']) {
    width: 100%;
    color: var(--text);
    font-size: 1rem;
  }

  label,
  .tag {
    display: flex;
    gap: 0.5rem;
    align-items: center;
    min-height: 1.5rem;
  }

  .tag {
    gap: 0.25rem;
    padding-left: 0.6rem;
  }

  .activity {
    min-width: 4.5rem;
    margin-left: auto;
    text-align: right;
  }
</style>
