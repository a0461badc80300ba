<script>
  import { QueryStore } from 'svelte-switchyard'
  import * as v from 'valibot'

  const { router } = $props()
  const schema = v.object({
    q: v.optional(v.string(), ''),
    page: v.optional(v.pipe(v.number(), v.minValue(1)), 1),
    tags: v.optional(v.array(v.string()), []),
  })
  const query = $derived(new QueryStore(router, { schema }))
</script>

<input type="search" bind:value={$query.q} />
<input type="checkbox" value="new" bind:group={$query.tags} />
<button onclick={() => $query.page++}>Next</button>
<button onclick={() => $query.page--}>Previous</button>
<output>{$query.q} {query.current.page} {query.issues.length}</output>
