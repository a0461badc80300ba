<script>
  import { onDestroy, untrack } from 'svelte'
  import { QueryStore } from 'svelte-switchyard'

  const { router, urlQuery } = $props()
  const query = untrack(() => new QueryStore(router))
  onDestroy(() => query.destroy())
</script>

<div style="height: 5000px">
  <h1>Search</h1>
  <input style="position: fixed; top: 100px" aria-label="Search" bind:value={$query.q} />
  <output>{urlQuery.q}</output>
</div>
