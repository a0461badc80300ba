import { onlineManager, QueryClient } from '@tanstack/query-core'
import { EntityStore } from 'svelte-switchyard/core'
import * as v from 'valibot'
import { FakeServer } from './FakeServer.js'
import {
  failure,
  issuesOf,
  MEMBERSHIP,
  observe,
  outcomeOf,
  settle,
  setUp,
  setUpWithList,
  titlesOf,
} from './support.js'

describe('an update', () => {
  test("shows at once, and resolves to the server's row", async () => {
    const { remote, server, list } = await setUpWithList()
    const pending = observe(remote.pending)
    const saved = remote.update('1', { title: 'a' })
    expect(titlesOf(list)).toBe('adf')
    expect(server.calls('update')).toEqual([[1, { title: 'a' }]])
    await server.last('update').answerWith({ id: 1, title: 'A' })
    expect(await saved).toEqual({ id: 1, title: 'A' })
    expect([titlesOf(list), pending.values]).toEqual(['Adf', [0, 1, 0]])
  })

  test.each([true, false])('wakes nobody when it is accepted (echoed: %s)', async (echoes) => {
    const { remote, server, store } = await setUpWithList()
    server.echoes = echoes
    const saved = remote.update(1, { title: 'a' })
    const { values } = observe(store.get(1))
    await server.last('update').answer()
    expect(values).toEqual([await saved])
  })

  test('goes out after the one before, and outlives its refusal', async () => {
    const { remote, server, store } = await setUpWithList()
    const refused = remote.update(1, { title: 'a' }).catch((error) => [error, store.peek(1)])
    remote.update(1, { state: 'closed' })
    remote.update(2, { title: 'c' })
    expect(server.calls('update').map(([id]) => id)).toEqual([1, 2])
    await server.open[0].refuse()
    const row = { id: 1, title: 'b', state: 'closed' }
    expect(await refused).toEqual([failure('request-failed', 'api.update: 500'), row])
    while (server.open.length) await server.open[0].answer()
    expect([store.peek(1), server.rows.get(1), server.calls('update').length]).toEqual([
      row,
      row,
      3,
    ])
  })

  test('counts a field as written even if it had that value', async () => {
    const { remote, store } = await setUpWithList()
    outcomeOf(remote.update(1, { title: 'b' }))
    remote.receive({ id: 1, title: 'x', state: 'closed' })
    expect(store.peek(1)).toEqual({ id: 1, title: 'b', state: 'closed' })
  })

  test('of a row that is not loaded is sent, and shows if a fetch brings the row', async () => {
    const { remote, server, store } = setUp()
    server.isInstant = false
    remote.update(1, { title: 'a' })
    expect(store.size).toBe(0)
    observe(remote.list())
    await server.last('list').answer()
    expect(store.peek(1)).toEqual({ id: 1, title: 'a', state: 'open' })
    await server.last('update').answer()
  })

  test('sends the changes as they were when it was called', async () => {
    const { remote, server } = await setUpWithList()
    onlineManager.setOnline(false)
    const form = { tags: ['a'] }
    outcomeOf(remote.update(1, form))
    form.tags.push('b')
    onlineManager.setOnline(true)
    expect(server.calls('update')).toEqual([[1, { tags: ['a'] }]])
  })
})

describe('a removal', () => {
  test('shows at once, and the row comes back in its place if it is refused', async () => {
    const { remote, server, list } = await setUpWithList({ filter: { size: 9 } })
    const removed = outcomeOf(remote.remove(2))
    expect([titlesOf(list), list.current.total]).toEqual(['bf', 2])
    expect(remote.row(2).current.status).toBe('missing')
    await server.last('remove').refuse()
    expect(await removed).toEqual(failure('request-failed', 'api.remove'))
    expect([titlesOf(list), list.current.total]).toEqual(['bdf', 3])
  })

  test('is not undone by an edit that waits behind it', async () => {
    const { remote, server, list } = await setUpWithList()
    remote.remove(2)
    const edit = outcomeOf(remote.update(2, { title: 'x' }))
    await server.last('remove').answer()
    expect(titlesOf(list)).toBe('bf')
    await server.last('update').answer()
    expect(await edit).toEqual(failure('request-failed', '404'))
  })
})

describe('a created row', () => {
  async function creating(options) {
    const context = await setUpWithList({ ...MEMBERSHIP, refetchAfterWrite: false, ...options })
    const created = outcomeOf(context.remote.create({ title: 'c', state: 'open' }))
    return { ...context, created, draft: context.store.current.at(-1) }
  }

  test("shows at once, and takes the server's id in one step, with its key and place", async () => {
    const { remote, server, store, list, created, draft } = await creating()
    remote.receive({ id: 7, title: 'z', state: 'open' })
    const { values } = observe(list)
    const one = remote.row(String(draft.id))
    observe(one)
    await server.last('create').answer()
    const saved = { id: 100, title: 'c', state: 'open' }
    expect(await created).toEqual(saved)
    expect(values.map(({ rows }) => rows[1])).toEqual([draft, saved])
    expect(store.current.map(({ id }) => id)).toEqual([1, 2, 3, 100, 7])
    expect([remote.keyOf(saved), remote.keyOf(store.peek(1))]).toEqual([remote.keyOf(draft), 1])
    expect([one.current.row, server.calls('read')]).toEqual([saved, []])
  })

  test('can be written by its temporary id, before and after, which no server sees', async () => {
    const { remote, server, store, draft } = await creating()
    remote.update(draft.id, { ...draft, title: 'e' })
    expect(server.calls('update')).toEqual([])
    await server.last('create').answer()
    expect(store.peek(100)).toEqual({ id: 100, title: 'e', state: 'open' })
    remote.remove(draft.id)
    while (server.open.length) await server.open[0].answer()
    expect(server.calls('update')).toEqual([[100, { title: 'e', state: 'open' }]])
    expect([server.calls('remove'), store.size]).toEqual([[[100]], 3])
  })

  test("gives up an id of draft's own making, which the changes may carry", async () => {
    const { remote, server, store, draft } = await creating({
      draft: (input) => ({ ...input, id: 50 }),
    })
    server.echoes = false
    const saved = remote.update(draft.id, { ...draft, votes: 50 })
    while (server.open.length) await server.open[0].answer()
    expect(server.calls('update')).toEqual([[100, { title: 'c', state: 'open', votes: 50 }]])
    expect([(await saved).id, store.size]).toEqual([100, 4])
  })

  test('that is refused takes its edits with it', async () => {
    const { remote, server, list, created, draft } = await creating()
    const edit = outcomeOf(remote.update(draft.id, { title: 'e' }))
    await server.last('create').refuse()
    expect(await created).toEqual(failure('request-failed', 'api.create'))
    expect(await edit).toEqual(failure('request-failed', 'could not be created'))
    await expect(remote.remove(draft.id)).rejects.toEqual(failure('invalid-id', 'not saved'))
    expect((await remote.row(draft.id).ensure()).current.status).toBe('missing')
    expect([titlesOf(list), remote.pending.current, server.log.length]).toEqual(['bdf', 0, 2])
  })

  test('becomes one with the row that a fetch brought, and all writes to either stand', async () => {
    const { remote, server, store, list, draft } = await creating()
    const creation = server.last('create').handle()
    list.refresh()
    await server.last('list').answer()
    remote.update(100, { confirmed: 1 })
    await server.last('update').answer()
    remote.update(100, { sent: 1 })
    remote.update(draft.id, { waiting: 1 })
    await creation.answer()
    const row = { id: 100, title: 'c', state: 'open', confirmed: 1, sent: 1, waiting: 1 }
    expect([titlesOf(list), store.size, store.peek(100)]).toEqual(['bcdf', 4, row])
    expect(server.open).toHaveLength(1)
    while (server.open.length) await server.open[0].answer()
    expect([store.peek(100), server.rows.get(100)]).toEqual([row, row])
  })

  test("stays away if it was removed under the server's id meanwhile", async () => {
    const { remote, server, list } = await creating()
    server.last('create').handle()
    remote.receive([], { removed: [100] })
    await server.last('create').answer()
    expect(titlesOf(list)).toBe('bdf')
  })

  test("keeps the store's own writes to the draft", async () => {
    const { server, store, draft } = await creating()
    let refuse
    store.update((row) => ({ ...row, isPinned: true }), draft.id)
    const rename = () => store.update((row) => ({ ...row, title: 'e' }), draft.id)
    const own = outcomeOf(store.optimistic(rename, () => new Promise((_, no) => (refuse = no))))
    await server.last('create').answer()
    expect(store.peek(100)).toMatchObject({ id: 100, title: 'e', isPinned: true })
    refuse(new Error('refused'))
    await own
    expect(store.peek(100)).toMatchObject({ title: 'c', isPinned: true })
  })

  test('is what draft makes, which may choose the id that the server keeps', async () => {
    const { server, store, list } = await creating({
      draft: (input) => ({ ...input, id: 100, votes: 0 }),
    })
    expect(store.peek(100).votes).toBe(0)
    await server.last('create').answer()
    expect([titlesOf(list), store.peek(100).votes]).toEqual(['bcdf', undefined])
  })

  test.each([
    ['number', v.number()],
    ['string', v.string()],
  ])('has a temporary %s for an id if the schema wants that', (type, id) => {
    const store = new EntityStore((row) => row.id, [], { schema: v.object({ id }) })
    outcomeOf(setUp({ store, api: { create: () => new Promise(() => {}) } }).remote.create({}))
    expect(typeof store.current[0].id).toBe(type)
  })
})

describe('with matches, a written row', () => {
  const server = () => new FakeServer(issuesOf(...'bdfhjl'))
  const options = { ...MEMBERSHIP, refetchAfterWrite: false }

  test('leaves one list and joins another, cached ones too, until it is refused', async () => {
    const { remote, server } = setUp(options)
    const lists = ['open', 'closed'].map((state) => remote.list({ state, size: 9 }))
    await Promise.all(lists.map((list) => list.ensure()))
    const shown = () => lists.map((list) => titlesOf(list) + list.current.total)
    server.isInstant = false
    outcomeOf(remote.update(2, { state: 'closed' }))
    expect(shown()).toEqual(['bf2', 'd1'])
    await server.last('update').refuse()
    expect(shown()).toEqual(['bdf3', '0'])
    remote.receive({ id: 9, title: 'a', state: 'open' })
    expect(shown()).toEqual(['abdf4', '0'])
  })

  test('joins only the page whose rows it lies between', async () => {
    const { remote } = setUp({ ...options, server: server() })
    const pages = [1, 2, 3].map((page) => remote.list({ size: 2, page }))
    await Promise.all(pages.map((page) => page.ensure()))
    for (const title of 'agez') await remote.create({ title })
    expect(pages.map(titlesOf)).toEqual(['bd', 'fgh', 'jl'])
  })

  test('does not join the next page for tying with its first row', async () => {
    const { remote } = setUp({ ...options, server: new FakeServer(issuesOf(...'abbc')) })
    const pages = [1, 2].map((page) => remote.list({ size: 2, page }))
    await Promise.all(pages.map((page) => page.ensure()))
    await remote.update(2, { votes: 1 })
    expect(pages.map((page) => titlesOf(page) + page.current.total)).toEqual(['ab4', 'bc4'])
  })

  test('joins an endless list at its start, and at its end once that is loaded', async () => {
    const { remote } = setUp({ ...options, server: server() })
    const list = await remote.list({ size: 4 }).ensure()
    remote.receive([...'az'].map((title) => ({ id: title, title })))
    expect(titlesOf(list)).toBe('abdfh')
    await list.more()
    expect(titlesOf(list)).toBe('abdfhjlz')
  })

  test('joins last with no sort, in the order of creation', async () => {
    const { remote, server, list } = await setUpWithList({ ...options, sort: undefined })
    for (const title of 'ca') remote.create({ title })
    while (server.open.length) await server.open.at(-1).answer()
    expect(titlesOf(list)).toBe('bdfca')
  })

  test('waits for the server where matches cannot tell', async () => {
    const { remote, list } = await setUpWithList({ matches: () => undefined })
    outcomeOf(remote.create({ title: 'a' }))
    outcomeOf(remote.update(1, { state: 'closed' }))
    expect(titlesOf(list)).toBe('bdf')
  })

  test("joins a list whose first answer arrives together with a newer list's", async () => {
    const { remote, server } = setUp(options)
    server.isInstant = false
    const list = remote.list()
    observe(list)
    const older = server.last('list')
    remote.receive({ id: 9, title: 'a' })
    observe(remote.list({ size: 1 }))
    await Promise.all([server.last('list').answer(), older.answer()])
    expect(titlesOf(list)).toBe('abdf')
  })

  test("is kept by an older answer that lacks it, and is the server's affair after a newer", async () => {
    const { remote, server, list } = await setUpWithList(options)
    list.refresh()
    const old = server.last('list').handle()
    remote.create({ title: 'c' })
    await server.last('create').answer()
    await old.answer()
    expect(titlesOf(list)).toBe('bcdf')
    list.refresh()
    await server.last('list').answerWith(issuesOf('b'))
    expect(titlesOf(list)).toBe('b')
  })
})

describe('with sort, an edited row', () => {
  const options = { sort: MEMBERSHIP.sort, refetchAfterWrite: false }

  test('moves to its place, and back if it is refused', async () => {
    const { remote, server, list } = await setUpWithList(options)
    outcomeOf(remote.update(1, { title: 'e' }))
    expect(titlesOf(list)).toBe('def')
    await server.last('update').refuse()
    expect(titlesOf(list)).toBe('bdf')
    remote.receive({ id: 3, title: 'a' })
    expect(titlesOf(list)).toBe('abd')
  })

  test('goes no further than the edge of what is loaded', async () => {
    const { remote, list } = await setUpWithList({ ...options, ...MEMBERSHIP, filter: { size: 2 } })
    outcomeOf(remote.update(1, { title: 'z' }))
    expect([titlesOf(list), list.current.total]).toEqual(['dz', 3])
  })

  test('stays where it is if the server sorts in another way', async () => {
    const sort = () => (a, b) => b.id - a.id
    const { remote, list } = await setUpWithList({ ...options, sort })
    outcomeOf(remote.update(1, { state: 'closed' }))
    expect(titlesOf(list)).toBe('bdf')
  })
})

describe('once the last write has settled', () => {
  test('the observed lists refetch once, and the others when they are next wanted', async () => {
    const { remote, server } = setUp()
    for (let size = 1; size <= 20; size++) await remote.list({ size }).ensure()
    observe(remote.list({ size: 1 }))
    observe(remote.row(1))
    server.log = []
    await Promise.allSettled([1, 2, 9].map((id) => remote.update(id, { title: 'a' })))
    await settle()
    expect(server.log.map(({ kind }) => kind)).toEqual(['update', 'update', 'update', 'list'])
    expect(titlesOf(await remote.list({ size: 2 }).ensure())).toBe('aa')
    expect(server.calls('list')).toHaveLength(2)
  })

  test('nothing refetches if refetchAfterWrite is false', async () => {
    const { remote, server } = setUp({ refetchAfterWrite: false })
    observe(await remote.list().ensure())
    await remote.remove(1)
    await remote.list().ensure()
    expect(server.calls('list')).toHaveLength(1)
  })
})

describe('offline', () => {
  test('writes show and wait, and go in order on reconnect', async () => {
    const { remote, server, store } = setUp()
    await remote.list().ensure()
    onlineManager.setOnline(false)
    const writes = [remote.create({ title: 'a' })]
    writes.push(remote.update(store.current[3].id, { title: 'c' }), remote.remove(1))
    await settle()
    expect([remote.pending.current, server.log.length]).toEqual([3, 1])
    onlineManager.setOnline(true)
    await Promise.all(writes)
    expect(store.current).toEqual([...server.rows.values()])
    expect([server.rows.get(100).title, onlineManager.hasListeners()]).toEqual(['c', false])
  })

  test("writes go at once if the client's mutations do, and are never retried", async () => {
    const mutations = { networkMode: 'always', retry: 3, retryDelay: 0 }
    const { remote, server } = setUp({ client: new QueryClient({ defaultOptions: { mutations } }) })
    onlineManager.setOnline(false)
    await expect(remote.remove(9)).rejects.toEqual(failure('request-failed'))
    expect(server.log).toHaveLength(1)
  })
})
