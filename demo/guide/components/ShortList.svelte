<!-- @component A card of a few cities, each with a remark and its star. -->
<script lang="ts">
  import type { RemoteList } from 'svelte-switchyard/remote'
  import type { City } from '../types.js'
  import CityLink from './CityLink.svelte'
  import FavouriteButton from './FavouriteButton.svelte'
  import ListStatus from './ListStatus.svelte'
  import Skeleton from './Skeleton.svelte'

  interface Props {
    title: string
    list: RemoteList<City>
    remark: (city: City) => string
    /** What to say when the list has no cities. */
    empty?: string
    /** How many rows to keep room for while it loads. */
    expected?: number
  }

  const { title, list, remark, empty, expected = 1 }: Props = $props()

  const unlisted = $derived(($list.total ?? 0) - $list.rows.length)
</script>

<section class="card" aria-label={title}>
  <h2>{title}</h2>
  <ListStatus state={$list} onretry={list.refresh} />
  {#if $list.status === 'loading'}
    <Skeleton rows={expected} />
  {:else}
    <ul class="rows">
      {#each $list.rows as city (city.id)}
        <li>
          <CityLink {city} />
          <span class="muted remark">{remark(city)}</span>
          <FavouriteButton {city} />
        </li>
      {:else}
        {#if $list.status === 'ready'}<li class="muted">{empty}</li>{/if}
      {/each}
      {#if unlisted > 0}<li class="muted">And {unlisted} more</li>{/if}
    </ul>
  {/if}
</section>

<style>
  li {
    min-height: 2.7rem;
    padding: 0.2rem 0.5rem 0.2rem 1rem;
  }

  li:not(.muted) {
    font-size: 0.9375rem;
  }

  .remark {
    flex: 1;
    text-align: right;
  }
</style>
