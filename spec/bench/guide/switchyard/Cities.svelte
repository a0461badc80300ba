<script>
  import { QueryStore, RouteLink } from 'svelte-switchyard'
  import { DEBOUNCE_MS } from '../api.js'
  import Table from '../Table.svelte'
  import { cities, listQuery } from './data.js'

  const { router } = $props()

  const filters = $derived(
    new QueryStore(router, { schema: listQuery, route: 'cities', debounce: DEBOUNCE_MS }),
  )
  const list = cities.list(() => filters.settled.current)
</script>

<input type="search" bind:value={$filters.q} />
<output>{$list.total}</output>
<Table rows={$list.rows} onchange={(id, changes) => cities.update(id, changes)}>
  {#snippet link({ id, name })}
    <RouteLink to="city" params={{ id }} preload="intent" preloadData>{name}</RouteLink>
  {/snippet}
</Table>
