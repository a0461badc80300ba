import { jest } from '@jest/globals'
import { focusManager, onlineManager } from '@tanstack/query-core'
import { Store } from 'svelte-switchyard/core'
import { FakeServer } from './FakeServer.js'
import {
  failure,
  issuesOf,
  observe,
  outcomeOf,
  settle,
  setUp,
  setUpWithList,
  titlesOf,
} from './support.js'

afterEach(() => jest.useRealTimers())

describe('a list', () => {
  test('fetches nothing until it is observed, and then once for all who observe it', async () => {
    const { remote, server, store, client } = setUp()
    const list = remote.list({ state: 'open', size: 9 })
    expect(list.current).toMatchObject({ rows: [], status: 'loading', isFetching: false })
    await settle()
    expect(server.log).toEqual([])

    const { values } = observe(list)
    observe(remote.list({ size: 9, page: undefined, state: 'open' }))
    await settle()
    const idle = { isPaused: false, error: undefined, hasMore: false }
    expect(values).toEqual([
      { ...idle, rows: [], total: undefined, status: 'loading', isFetching: true },
      { ...idle, rows: issuesOf('b', 'd', 'f'), total: 3, status: 'ready', isFetching: false },
    ])
    expect(server.log).toHaveLength(1)
    expect(list.current.rows[0]).toBe(store.peek(1))
    expect(JSON.stringify(client.getQueriesData({}))).not.toContain('title')
  })

  test('shows the same row as every other list, and wakes only for its own', async () => {
    const { remote, store } = setUp()
    const [all, first] = [remote.list(), remote.list({ size: 1, page: 1 })]
    await Promise.all([all.ensure(), first.ensure()])
    const { values } = observe(first)
    store.update((row) => ({ ...row, title: 'x' }), 2)
    expect(values).toHaveLength(1)
    remote.receive({ id: 1, title: 'a' })
    expect([titlesOf(all), titlesOf(first), values.length]).toEqual(['axf', 'a', 2])
  })

  test('keeps its array when a refetch brings the same rows', async () => {
    const list = await setUp().remote.list().ensure()
    const { rows } = list.current
    await list.refresh()
    expect(list.current.rows).toBe(rows)
  })

  test('is fresh for 30 s, and after that resolves at once and refreshes behind', async () => {
    jest.useFakeTimers()
    const { remote, server } = setUp()
    const list = await remote.list().ensure()
    observe(list).stop()
    jest.advanceTimersByTime(29_000)
    await list.ensure()
    expect(server.log).toHaveLength(1)

    server.isInstant = false
    server.change(1, { title: 'a' })
    jest.advanceTimersByTime(1_000)
    expect(await list.ensure()).toBe(list)
    expect([titlesOf(list), list.current.isFetching]).toEqual(['bdf', true])
    await server.last('list').answer()
    expect(titlesOf(list)).toBe('adf')
  })

  test.each([
    ["the client's staleTime", { queries: { staleTime: 0 } }, 2],
    ['its own before that', { queries: { staleTime: 0 }, staleTime: Infinity }, 1],
  ])('goes by %s', async (_, options, requests) => {
    const { remote, server } = setUp(options)
    await remote.list().ensure()
    await remote.list().ensure()
    expect(server.log).toHaveLength(requests)
  })

  test('refetches on focus and on reconnect while it is observed and stale', async () => {
    const { server } = await setUpWithList({ staleTime: 0 })
    server.isInstant = true
    focusManager.setFocused(false)
    focusManager.setFocused(true)
    await settle()
    onlineManager.setOnline(false)
    onlineManager.setOnline(true)
    await settle()
    expect(server.log).toHaveLength(3)
  })

  test('is not moved by later changes to the object that was its filter', async () => {
    const { remote, server } = setUp()
    const filter = { state: 'open' }
    const list = remote.list(filter)
    filter.state = 'closed'
    await list.ensure()
    expect(server.calls('list')).toEqual([[{ state: 'open' }, undefined]])
  })

  test('tells apart filters that JSON would not', async () => {
    const { remote, server } = setUp()
    const values = [null, NaN, Infinity, 'null', 1, '1', new Date(0), new Date(0).toJSON(), [1], 2n]
    for (const max of values) await remote.list({ max }).ensure()
    expect(server.log).toHaveLength(values.length)
  })
})

describe('a request', () => {
  test('is aborted only when the last who wants it has gone, and its answer is dropped', async () => {
    const { remote, server, store } = setUp()
    server.isInstant = false
    const controller = new AbortController()
    const loading = outcomeOf(remote.list().ensure(controller.signal))
    const { stop } = observe(remote.list())
    controller.abort('left')
    expect(await loading).toBe('left')
    expect(server.last('list').signal.aborted).toBe(false)

    stop()
    await settle()
    expect(server.last('list').signal.aborted).toBe(true)
    await server.last('list').answer()
    expect([store.size, server.log.length]).toEqual([0, 1])
    expect(remote.list().current).toMatchObject({ status: 'loading', isFetching: false })
  })

  test('survives a subscriber that hands over to another', async () => {
    const { remote, server } = setUp()
    server.isInstant = false
    observe(remote.list()).stop()
    observe(remote.list())
    await settle()
    expect(server.log.map(({ signal }) => signal.aborted)).toEqual([false])
  })

  test('is not made for a signal that has been aborted', async () => {
    const { remote, server } = setUp()
    await expect(remote.list().ensure(AbortSignal.abort('left'))).rejects.toBe('left')
    expect(server.log).toEqual([])
  })

  test('fails ensure at the first failure, and is retried only for an observer', async () => {
    jest.useFakeTimers()
    const retry = jest.fn(() => true)
    const { remote, server } = setUp({ queries: { retry } })
    server.isInstant = false
    const list = remote.list()
    const cause = new Error('503')
    let loading = outcomeOf(list.ensure())
    await server.last('list').refuse(cause)
    expect(await loading).toEqual(failure('request-failed', 'api.list: 503'))
    expect(list.current).toMatchObject({ status: 'error', error: { cause } })
    expect(jest.getTimerCount()).toBe(0)

    observe(list)
    loading = outcomeOf(list.ensure())
    await server.last('list').refuse(cause)
    expect(await loading).toEqual(failure('request-failed'))
    expect(retry.mock.calls).toEqual([[0, cause]])
    await jest.advanceTimersByTimeAsync(1000)
    await server.last('list').answer()
    expect(list.current).toMatchObject({ status: 'ready', error: undefined })
  })

  test('goes through for an ensure at the very moment of reconnecting', async () => {
    const { remote, server } = setUp()
    onlineManager.setOnline(false)
    const list = remote.list()
    observe(list)
    onlineManager.setOnline(true)
    expect([titlesOf(await list.ensure()), server.log.length]).toEqual(['bdf', 1])
  })

  test('fails ensure at once while offline, unless something is cached', async () => {
    const { remote, server } = setUp({ staleTime: 0 })
    const cached = await remote.list().ensure()
    onlineManager.setOnline(false)
    await expect(remote.list({ size: 1 }).ensure()).rejects.toEqual(failure('offline'))
    expect(titlesOf(await cached.ensure())).toBe('bdf')
    await settle()

    const observed = remote.list({ size: 2 })
    observe(observed)
    expect(observed.current).toMatchObject({ status: 'loading', isPaused: true, isFetching: false })
    onlineManager.setOnline(true)
    await settle()
    expect([titlesOf(observed), server.log.length]).toEqual(['bd', 2])
  })
})

describe('a list that follows a store', () => {
  test('holds its last rows up while a new filter loads or fails', async () => {
    const filter = new Store({ size: 1 })
    const { list, server } = await setUpWithList({ filter: () => filter.current })
    filter.set({ size: 2 })
    expect(list.current).toMatchObject({ status: 'loading', isFetching: true, total: 3 })
    const superseded = server.last('list')
    filter.set({ size: 3 })
    await server.last('list').refuse()
    expect(superseded.signal.aborted).toBe(true)
    expect([titlesOf(list), list.current.status]).toEqual(['b', 'error'])

    list.refresh()
    await server.last('list').answer()
    expect([titlesOf(list), list.current.status]).toEqual(['bdf', 'ready'])
    filter.set({ size: 1 })
    expect([titlesOf(list), server.log.length]).toEqual(['b', 4])
  })

  test('does nothing when the store gives an equal filter', async () => {
    const filter = new Store({ size: 1 })
    const { list, server } = await setUpWithList({ filter: () => filter.current, staleTime: 0 })
    const { values } = observe(list)
    filter.set({ size: 1 })
    expect([values.length, server.log.length]).toEqual([1, 1])
  })
})

describe('pages', () => {
  const paged = () =>
    setUpWithList({ server: new FakeServer(issuesOf(...'bdfhj')), filter: { size: 2 } })

  test('are added one for calls that overlap, until there are no more', async () => {
    const { list, server } = await paged()
    server.isInstant = true
    await Promise.all([list.more(), list.more()])
    expect([titlesOf(list), list.current.hasMore]).toEqual(['bdfh', true])
    await list.more()
    await list.more()
    expect([titlesOf(list), list.current.hasMore]).toEqual(['bdfhj', false])
    expect(server.calls('list').map(([, cursor]) => cursor)).toEqual([undefined, 2, 4])
  })

  test('show a row once when they shift, and are all fetched again by refresh', async () => {
    const { list, server } = await paged()
    server.isInstant = true
    server.put({ id: 9, title: 'a' })
    await list.more()
    expect([titlesOf(list), list.current.total]).toEqual(['bdf', 6])
    await list.refresh()
    expect(titlesOf(list)).toBe('abdf')
  })

  test('go on from the cursor of a refetch that is out', async () => {
    const { list, server } = await paged()
    server.put({ id: 9, title: 'a' })
    list.refresh()
    const more = list.more()
    await server.last('list').answer()
    await server.last('list').answer()
    await more
    expect(titlesOf(list)).toBe('abdf')
  })

  test('stay when the next one fails, which can be asked for again', async () => {
    const { list, server } = await paged()
    const more = list.more()
    await server.last('list').refuse()
    await expect(more).rejects.toEqual(failure('request-failed'))
    expect(list.current).toMatchObject({ status: 'error', hasMore: true })
    list.more()
    await server.last('list').answer()
    expect([titlesOf(list), list.current.status]).toEqual(['bdfh', 'ready'])
  })

  test('can be asked for again while a failed one waits for its retry', async () => {
    const queries = { retry: 1, retryDelay: 50 }
    const { server, list } = await setUpWithList({ queries, filter: { size: 2 } })
    list.more()
    await server.last('list').refuse()
    const again = outcomeOf(list.more())
    await server.last('list').answer()
    expect([await again, titlesOf(list)]).toEqual([undefined, 'bdf'])
  })

  test('do not make an invalidated list fresh', async () => {
    const { remote, server } = setUp()
    const list = await remote.list({ size: 2 }).ensure()
    server.change(1, { title: 'a' })
    remote.invalidate()
    await list.more()
    observe(list)
    await settle()
    expect(titlesOf(list)).toBe('adf')
  })
})

describe('invalidate', () => {
  test('refetches the observed lists that pass its test, and the others when next wanted', async () => {
    const { remote, server } = setUp()
    for (const page of [1, 2]) observe(remote.list({ size: 1, page }))
    await remote.list({ size: 1, page: 3 }).ensure()
    await settle()
    remote.invalidate(({ page }) => page > 1)
    await settle()
    const pages = () => server.calls('list').map(([{ page }]) => page)
    expect(pages()).toEqual([1, 2, 3, 2])
    await remote.list({ size: 1, page: 3 }).ensure()
    expect(pages()).toEqual([1, 2, 3, 2, 3])
  })

  test('during a first fetch is not lost', async () => {
    const { remote, server } = setUp()
    server.isInstant = false
    const list = remote.list()
    observe(list)
    server.last('list').handle()
    server.change(1, { title: 'a' })
    remote.invalidate()
    while (server.open.length) await server.open[0].answer()
    expect([titlesOf(list), server.log.length]).toEqual(['adf', 2])
  })
})

describe('collecting', () => {
  test('lets go of a row once no cached list or row names it', async () => {
    jest.useFakeTimers()
    const { remote, store } = setUp({ queries: { gcTime: 1000 } })
    await remote.list().ensure()
    const wanted = [observe(remote.list({ size: 1 })), observe(remote.row('2'))]
    await jest.advanceTimersByTimeAsync(1000)
    expect(store.current.map(({ id }) => id)).toEqual([1, 2])
    for (const { stop } of wanted) stop()
    await jest.advanceTimersByTimeAsync(1000)
    expect(store.size).toBe(0)
    expect(titlesOf(await remote.list().ensure())).toBe('bdf')
  })

  test('spares the rows that the app or a push put in the store', async () => {
    jest.useFakeTimers()
    const server = new FakeServer(issuesOf(...'bdfh'))
    const { remote, store } = setUp({ server, queries: { gcTime: 1000 } })
    store.set({ id: 1, title: 'own' })
    remote.receive({ id: 2, title: 'pushed' })
    await remote.list().ensure()
    store.update((row) => ({ ...row, isPinned: true }), 3)
    await jest.advanceTimersByTimeAsync(1000)
    expect(store.current.map(({ id }) => id)).toEqual([1, 2, 3])
  })

  test('leaves no hole in an older answer that is still on its way', async () => {
    jest.useFakeTimers()
    const { remote, server } = setUp({ queries: { gcTime: 0 } })
    server.isInstant = false
    const list = remote.list()
    observe(list)
    remote.row(2).ensure()
    await server.last('read').answer()
    await jest.advanceTimersByTimeAsync(1)
    await server.last('list').answer()
    expect(titlesOf(list)).toBe('bdf')
  })

  test('spares a row that another resource on the store names', async () => {
    jest.useFakeTimers()
    const { remote, store } = setUp({ queries: { gcTime: 1000 } })
    const other = await setUp({ store }).remote.list({ size: 2 }).ensure()
    await remote.list().ensure()
    await jest.advanceTimersByTimeAsync(1000)
    expect([titlesOf(other), store.size]).toEqual(['bd', 2])
  })

  test('spares a row that has a pending edit, or that the app watches by id', async () => {
    jest.useFakeTimers()
    const { remote, store, server } = setUp({ queries: { gcTime: 1000 } })
    await remote.list().ensure()
    server.isInstant = false
    outcomeOf(remote.update(1, { title: 'a' }))
    observe(store.get(3))
    await jest.advanceTimersByTimeAsync(1000)
    expect(store.current.map(({ title }) => title)).toEqual(['a', 'f'])
  })
})
