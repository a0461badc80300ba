<script lang="ts">
  import { QueryStore, RouteLink, type ViewProps } from 'svelte-switchyard'
  import * as v from 'valibot'
  import PageHeader from '../../shared/components/PageHeader.svelte'
  import SearchBox from '../../shared/components/SearchBox.svelte'
  import { formatCities } from '../../shared/format.js'
  import { toSearchKey } from '../../shared/searchKey.js'
  import { countries } from '../data/countries.js'

  const { router }: ViewProps<'countries'> = $props()

  const schema = v.object({ q: v.optional(v.string(), '') })
  const filters = $derived(new QueryStore(router, { schema }))

  const key = $derived(toSearchKey($filters.q))
  const shown = $derived($countries.filter(({ name }) => toSearchKey(name).includes(key)))
</script>

<PageHeader title="Countries" subtitle="{$countries.length} countries and territories">
  <div class="search">
    <SearchBox label="Search countries" bind:value={$filters.q} />
  </div>
</PageHeader>

<ul aria-label="Countries">
  {#each shown as { code, name, cityCount } (code)}
    <li>
      <RouteLink class="card" to="country" params={{ code }}>
        <span class="code" aria-hidden="true">{code}</span>
        <strong>{name}</strong>
        <span class="muted">{formatCities(cityCount)}</span>
      </RouteLink>
    </li>
  {/each}
</ul>
<p class="muted" role="status">
  {shown.length ? '' : `No country has “${$filters.q}” in its name.`}
</p>

<style>
  .search {
    flex: 0 1 22rem;
  }

  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(16rem, 1fr));
    gap: 0.6rem;
  }

  li :global(a) {
    display: grid;
    grid-template-columns: auto 1fr;
    column-gap: 0.8rem;
    align-items: center;
    height: 100%;
    padding: 0.7rem 0.8rem;
    color: inherit;
    line-height: 1.3;
    text-decoration: none;
  }

  li :global(a:hover) {
    border-color: var(--accent);
  }

  strong {
    font-weight: 550;
  }

  .code {
    display: grid;
    grid-row: span 2;
    place-items: center;
    width: 2.5rem;
    height: 2.5rem;
    border-radius: 0.5rem;
    background: var(--accent-soft);
    color: var(--accent);
    font-size: 0.8125rem;
    font-weight: 700;
  }
</style>
