import { QueryClient } from '@tanstack/query-core'
import { EntityStore } from 'svelte-switchyard/core'
import { EntityResource } from 'svelte-switchyard/remote'

/** @type {EntityStore<{ id: number, title: string }>} */
const issues = new EntityStore((issue) => issue.id)
const client = new QueryClient()
const remote = new EntityResource(issues, {
  client,
  name: 'issues',
  api: { read: async (id) => ({ id: Number(id), title: 'First' }) },
})

const { row } = (await remote.row(1).ensure()).current
// @ts-expect-error The row has its store's type.
void row?.name
console.log(JSON.stringify({ title: row?.title, stored: issues.size }))
remote.destroy()
client.clear()
