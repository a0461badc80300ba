<script>
  import { QueryStore, RouteLink } from 'svelte-switchyard'
  import { schema } from './filters.js'

  const { router, query } = $props()
  const filters = $derived(new QueryStore(router, { schema, route: 'typed', debounce: 500 }))
</script>

<h1>Found: {query.q}</h1>
<input bind:value={$filters.q} />
<RouteLink id="clear" to="typed" urlQuery={{ q: '' }}>Clear</RouteLink>
