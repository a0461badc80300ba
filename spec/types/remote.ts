import { QueryClient } from '@tanstack/query-core'
import type { Readable } from 'svelte/store'
import { EntityStore, Store, type ReadableStore, type StoreError } from 'svelte-switchyard'
import {
  EntityResource,
  type ListContext,
  type ListState,
  type RemoteList,
  type RemoteRow,
  type ResourceApi,
} from 'svelte-switchyard/remote'
import { typeOf } from './expect.js'

interface Issue {
  id: number
  title: string
  state: 'open' | 'closed'
}
interface Filter {
  state?: Issue['state']
  page: number
}
declare function send<T>(...args: unknown[]): Promise<T>

const client = new QueryClient()
const issues = new EntityStore<Issue>((issue) => issue.id)

const remote = new EntityResource(issues, {
  client,
  name: 'issues',
  api: {
    list: (filter: Filter, { signal, cursor }) =>
      send<{ rows: Issue[]; total: number; next: string | null }>(filter, signal, cursor),
    read: (id, { signal }) => send<Issue | undefined>(id, signal),
    create: (input: { title: string }) => send<Issue>(input),
    update(id, changes) {
      typeOf(id).is<number>(true)
      typeOf(changes).is<Partial<Issue>>(true)
      return send<void>()
    },
    remove: (id) => fetch(`/issues/${id}`, { method: 'DELETE' }),
  },
  matches(issue, filter) {
    typeOf(filter).is<Filter>(true)
    return filter.state && issue.state === filter.state
  },
  sort: (filter) => (a, b) => filter.page * (a.id - b.id),
  draft: (input, id) => ({ ...input, id, state: 'open' }),
})

// Lists
const page = remote.list({ page: 1 })
page satisfies Readable<ListState<Issue>>
typeOf(page.current.rows).is<readonly Issue[]>(true)
typeOf(page.current.error).is<StoreError | undefined>(true)
typeOf(await page.ensure()).is<RemoteList<Issue>>(true)
const pageNumber = new Store(1)
remote.list(() => ({ page: pageNumber.current, state: 'open' }))
remote.invalidate((filter) => filter.page > 1)
// @ts-expect-error the filter is the one that api.list takes
remote.list({ page: '1' })
// @ts-expect-error also from a function
remote.list(() => ({ page: 1, state: 'shut' }))
// @ts-expect-error and it cannot be left out
remote.list()

// Rows
const one = await remote.row('1').ensure(new AbortController().signal)
typeOf(one).is<RemoteRow<Issue>>(true)
typeOf(one.current.row).is<Issue | undefined>(true)
const state = one.current
if (state.status === 'ready') typeOf(state.row).is<Issue>(true)

// Writes
typeOf(await remote.create({ title: 'a' })).is<Issue>(true)
typeOf(await remote.update(1, { state: 'closed' })).is<Issue>(true)
typeOf(remote.pending).is<ReadableStore<number>>(true)
// @ts-expect-error the input is the one that api.create takes
await remote.create({ name: 'a' })
// @ts-expect-error the changes are fields of the row
await remote.update(1, { state: 'shut' })
// @ts-expect-error a push is a whole row
remote.receive({ id: 1 })

// An api that is declared apart, or is a class, or has few members
class Api {
  list(filter: Filter | undefined, { cursor }: ListContext<string>) {
    return send<Issue[]>(filter, cursor)
  }
  read(id: number | string) {
    return send<Issue>(id)
  }
  update(id: number, changes: Pick<Issue, 'state'>) {
    return send<Issue>(id, changes)
  }
}
const narrow = new EntityResource(issues, { client, name: 'issues', api: new Api() })
narrow.list()
await narrow.create({ title: 'a', state: 'open' })
// @ts-expect-error the changes are those that api.update takes
await narrow.update(1, { title: 'a' })

new EntityResource(issues, { client, name: 'issues', api: { list: () => send<Issue[]>() } }).list()
new EntityResource(issues, {
  client,
  name: 'issues',
  // @ts-expect-error a list gives the store's rows
  api: { list: () => send<{ items: Issue[] }>() },
})
new EntityResource(issues, {
  client,
  name: 'issues',
  api: { create: (input: { title: string }) => send<Issue>(input) },
  // @ts-expect-error a draft is a whole row
  draft: (input, id) => ({ ...input, id }),
})
new EntityResource(issues, {
  client,
  name: 'issues',
  api: {
    list: async ({ page }: Filter) => [{ id: page, title: 'a', state: 'open' }],
    read: async (id) => ({ id: Number(id), title: 'a', state: 'open' }),
    create: async (input: { title: string }) => ({ ...input, id: 1, state: 'open' }),
  },
})
// @ts-expect-error a resource needs a client
new EntityResource(issues, { name: 'issues', api: {} })

// A subclass
class Issues extends EntityResource<Issue, Filter> {
  constructor(api: ResourceApi<Issue, Filter>) {
    super(issues, { client, name: 'issues', api })
  }
  override update(id: number, changes: Partial<Issue>) {
    return super.update(id, { ...changes, title: changes.title?.trim() })
  }
  close(id: number) {
    return this.update(id, { state: 'closed' })
  }
}
typeOf(await new Issues({}).close(1)).is<Issue>(true)
