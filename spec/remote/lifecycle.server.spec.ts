import { jest } from '@jest/globals'
import { focusManager, onlineManager } from '@tanstack/query-core'
import { EntityStore, Store, UndoHistory } from 'svelte-switchyard/core'
import * as entry from 'svelte-switchyard/remote'
import {
  failure,
  MEMBERSHIP,
  observe,
  outcomeOf,
  settle,
  setUp,
  setUpWithList,
  titlesOf,
} from './support.js'

test('the entry exports exactly the promised value', () => {
  expect(Object.keys(entry)).toEqual(['EntityResource'])
})

describe('clear', () => {
  test('drops rows, cache, requests and writes, and no late answer brings any back', async () => {
    const { remote, server, store, client, list } = await setUpWithList(MEMBERSHIP)
    const unfinished = [remote.create({ title: 'a' }), remote.update(1, {}), remote.remove(1)]
    unfinished.push(remote.row(9).ensure(), list.refresh())
    onlineManager.setOnline(false)
    unfinished.push(remote.remove(2))
    const outcomes = Promise.all(unfinished.map(outcomeOf))
    const requests = server.log.length
    const { values } = observe(list)

    remote.clear()
    expect(await outcomes).toEqual(unfinished.map(() => failure('cleared')))
    expect(['list', 'read'].map((kind) => server.last(kind).signal.aborted)).toEqual([true, true])
    onlineManager.setOnline(true)
    while (server.open.length) await server.open[0].answer()
    expect(values.slice(1)).toMatchObject([{ rows: [], isFetching: false, error: undefined }])
    expect([store.size, remote.pending.current, server.log.length]).toEqual([0, 0, requests])
    expect(client.getQueryCache().getAll()).toEqual([])
  })

  test.each([
    ['ensure', (list) => list.ensure()],
    ['refresh', (list) => list.refresh()],
    ['invalidate', (_, remote) => remote.invalidate()],
  ])('leaves an observed list still until %s, and live after it', async (_, ask) => {
    const { remote, server, list } = await setUpWithList()
    server.isInstant = true
    remote.clear()
    focusManager.setFocused(true)
    await settle()
    expect(server.log).toHaveLength(1)
    ask(list, remote)
    await settle()
    expect([titlesOf(list), server.log.length]).toEqual(['bdf', 2])
    await remote.create({ title: 'a' })
    await settle()
    expect(titlesOf(list)).toBe('abdf')
  })

  test('reaches another resource on the same store', async () => {
    const { remote, server, store } = await setUpWithList()
    const write = outcomeOf(remote.update(1, { title: 'a' }))
    setUp({ store }).remote.clear()
    await server.last('update').answer()
    expect([await write, store.size]).toEqual([failure('cleared'), 0])
  })

  test("keeps a list from holding up the last user's rows", async () => {
    const filter = new Store({ size: 2 })
    const { remote, list } = await setUpWithList({ filter: () => filter.current })
    filter.set({ size: 3 })
    remote.clear()
    remote.receive({ id: 1, title: 'x' })
    expect(list.current).toMatchObject({ rows: [], total: undefined })
  })
})

test('destroy rejects what is unsaved, keeps the saved rows, and lets go of all', async () => {
  const { remote, server, store, client, list } = await setUpWithList()
  const write = outcomeOf(remote.update(1, { title: 'a' }))
  remote.destroy()
  await server.last('update').answer()
  remote.receive({ id: 9 })
  expect(await write).toEqual(failure('cleared'))
  expect(store.current.map(({ title }) => title)).toEqual([...'bdf'])
  await expect(list.ensure()).rejects.toEqual(failure('cleared', 'destroyed'))
  await expect(remote.remove(1)).rejects.toEqual(failure('cleared', 'destroyed'))
  const cache = client.getQueryCache()
  expect([cache.getAll(), cache.hasListeners(), focusManager.hasListeners()]).toEqual([
    [],
    false,
    false,
  ])
})

describe('beside UndoHistory', () => {
  test('fetches, writes and the swap of an id are no undo steps', async () => {
    const { remote, store } = setUp()
    const edits = new UndoHistory(store)
    await remote.list().ensure()
    await remote.create({ title: 'a' })
    await remote.update(1, { title: 'x' })
    await remote.remove(2)
    expect(edits.current.canUndo).toBe(false)
    edits.undo()
    expect(store.current.map(({ id }) => id)).toEqual([1, 3, 100])
  })

  test('undoing a local edit of a draft does not bring its temporary id back', async () => {
    const { remote, store, server } = await setUpWithList()
    const edits = new UndoHistory(store)
    remote.create({ title: 'a' })
    store.update((row) => ({ ...row, isPinned: true }), store.current[3].id)
    await server.last('create').answer()
    for (const step of ['undo', 'redo', 'undo']) {
      edits[step]()
      expect(store.current.map(({ id }) => id)).toEqual([1, 2, 3, 100])
    }
  })

  test('undoing a local edit leaves what the server has confirmed since', async () => {
    const { remote, store } = setUp()
    const edits = new UndoHistory(store)
    await remote.list().ensure()
    store.update((row) => ({ ...row, state: 'closed' }), 1)
    await remote.update(1, { title: 'a' })
    edits.undo()
    expect(store.peek(1)).toEqual({ id: 1, title: 'a', state: 'open' })
  })

  test.each([false, true])(
    'undo and redo go under a pending edit (pushed: %s)',
    async (isPushed) => {
      const { remote, store, server } = await setUpWithList()
      const edits = new UndoHistory(store)
      store.update((row) => ({ ...row, title: 'x', state: 'closed' }), 1)
      if (isPushed) remote.receive({ ...store.peek(1), votes: 1 })
      outcomeOf(remote.update(1, { title: 'a' }))
      edits.undo()
      expect(store.peek(1)).toMatchObject({ title: 'a', state: 'open' })
      edits.redo()
      expect(store.peek(1)).toMatchObject({ title: 'a', state: 'closed' })
      edits.undo()
      await server.last('update').refuse()
      expect(store.peek(1)).toMatchObject({ title: 'b', state: 'open' })
    },
  )

  test('undo does not bring back a row that is being removed', async () => {
    const { remote, store } = await setUpWithList()
    const edits = new UndoHistory(store)
    store.update((row) => ({ ...row, isPinned: true }), 1)
    outcomeOf(remote.remove(1))
    edits.undo()
    expect(store.peek(1)).toBeUndefined()
  })

  test('nothing comes back by undo after clear', async () => {
    const { remote, store } = await setUpWithList()
    const edits = new UndoHistory(store)
    store.remove(1)
    remote.clear()
    edits.undo()
    expect(store.size).toBe(0)
  })
})

describe('a subclass', () => {
  test('is gone through by detached writes, and may call super', async () => {
    class Issues extends entry.EntityResource {
      stamp = { by: 'Ann' }
      update(id, changes) {
        return super.update(id, { ...changes, ...this.stamp })
      }
      close(id) {
        return this.update(id, { state: 'closed' })
      }
    }
    const { remote, store } = setUp({ Resource: Issues })
    const { create, update, remove, receive, keyOf, invalidate, clear, list, row } = remote
    const { ensure, more, refresh } = list({ size: 1 })
    await ensure()
    await more()
    await refresh()
    await update(1, { title: 'a' })
    await remote.close(2)
    await remove((await create({ title: 'c' })).id)
    receive({ id: 9 })
    invalidate()
    expect(store.current.map(keyOf)).toEqual([1, 2, 9])
    expect([row(1).current.row.by, row(2).current.row.by]).toEqual(['Ann', 'Ann'])
    clear()
    expect(store.size).toBe(0)
  })

  test("of the store prepares drafts, edits and the server's rows", async () => {
    class Shouting extends EntityStore {
      prepare(row) {
        return { ...row, title: row.title.toUpperCase() }
      }
    }
    const store = new Shouting((row) => row.id)
    const { remote, list } = await setUpWithList({ store, matches: () => true })
    outcomeOf(remote.create({ title: 'c' }))
    outcomeOf(remote.update(1, { title: 'a' }))
    expect(titlesOf(list)).toBe('ADFC')
  })
})

test('an api may be an instance of a class', async () => {
  class Api {
    #rows = [{ id: 1, title: 'a' }]
    list() {
      return this.#rows
    }
  }
  expect(titlesOf(await setUp({ api: new Api() }).remote.list().ensure())).toBe('a')
})

test('onChange tells an edit, its refusal and the word of the server apart', async () => {
  const { remote, server, store } = await setUpWithList()
  const listener = jest.fn()
  store.onChange((_, origin) => listener(origin))
  outcomeOf(remote.update(1, { title: 'a' }))
  await server.last('update').refuse()
  remote.create({ title: 'c' })
  await server.last('create').answer()
  expect(listener.mock.calls.flat()).toEqual(['optimistic', 'rollback', 'optimistic', 'remote'])
})
