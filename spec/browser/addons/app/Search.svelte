<script>
  import { QueryStore } from 'svelte-switchyard'
  import * as v from 'valibot'

  const { router } = $props()
  const schema = v.object({ q: v.optional(v.string(), '') })
  const query = $derived(new QueryStore(router, { schema }))
</script>

<h1 style="height: 3000px">Search</h1>
<input style="position: fixed; top: 0" bind:value={$query.q} />
