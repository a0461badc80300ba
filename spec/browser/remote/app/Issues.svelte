<script>
  import { createQuery, useIsFetching } from '@tanstack/svelte-query'

  let { remote, server } = $props()

  const page = $derived(remote.list())
  const count = createQuery(() => ({
    queryKey: ['issues', 'count'],
    queryFn: () => server.rows.size,
  }))
  const fetching = useIsFetching()
  const draft = $state({ title: '', tags: ['new'] })
</script>

<input aria-label="Title" bind:value={draft.title} />
<button onclick={() => remote.create(draft)}>Add</button>
<output>{count.data} issues, {fetching.current} fetching, {remote.pending.current} unsaved</output>
<ul>
  {#each $page.rows as row (remote.keyOf(row))}
    <li>{row.title}</li>
  {/each}
</ul>
