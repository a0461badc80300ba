<script>
  import { createMutation, createQuery } from '@tanstack/svelte-query'
  import { searchParams } from 'sv-router'
  import { DEBOUNCE_MS } from '../api.js'
  import Table from '../Table.svelte'
  import { listOptions, updateOptions } from './data.js'
  import { p } from './router.js'

  const q = $derived(String(searchParams.get('q') ?? ''))
  const list = createQuery(() => listOptions({ q }))
  const update = createMutation(updateOptions)

  let timer
  function search({ target: { value } }) {
    clearTimeout(timer)
    timer = setTimeout(() => searchParams.set('q', value, { replace: true }), DEBOUNCE_MS)
  }
  $effect(() => () => clearTimeout(timer))
</script>

<input type="search" value={q} oninput={search} />
<output>{list.data?.total}</output>
<Table rows={list.data?.rows ?? []} onchange={(id, changes) => update.mutate({ id, changes })}>
  {#snippet link({ id, name })}
    <a href={p('/cities/:id', { params: { id: String(id) } })} data-preload>{name}</a>
  {/snippet}
</Table>
