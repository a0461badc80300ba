import { jest } from '@jest/globals'
import { onlineManager } from '@tanstack/query-core'
import { EntityStore } from 'svelte-switchyard/core'
import { failure, issuesOf, observe, settle, setUp, setUpWithList, titlesOf } from './support.js'

afterEach(() => jest.useRealTimers())

describe('a row', () => {
  test('is read once, by a number or by its text', async () => {
    const warn = jest.spyOn(console, 'warn')
    const { remote, server, store } = setUp()
    const one = remote.row('2')
    expect(one.current).toMatchObject({ row: undefined, status: 'loading' })
    const { values } = observe(one)
    await Promise.all([one.ensure(), remote.row(2).ensure()])
    expect(values.at(-1)).toEqual({
      row: store.peek(2),
      status: 'ready',
      isFetching: false,
      isPaused: false,
      error: undefined,
    })
    expect([server.calls('read'), warn.mock.calls]).toEqual([[['2']], []])
  })

  test('that a list brought is ready, and as fresh as that list', async () => {
    jest.useFakeTimers()
    const { remote, server } = setUp()
    await remote.list().ensure()
    expect(remote.row('1').current.status).toBe('ready')
    jest.advanceTimersByTime(29_000)
    observe(await remote.row('1').ensure())
    expect(server.calls('read')).toEqual([])
    jest.advanceTimersByTime(1_000)
    await remote.row('2').ensure()
    expect(server.calls('read')).toEqual([[2]])
  })

  test('that a list brought is stale after invalidate()', async () => {
    const { remote, server } = setUp()
    await remote.list().ensure()
    observe(remote.row(1))
    remote.invalidate()
    await remote.row(2).ensure()
    expect(server.calls('read')).toEqual([[1], [2]])
  })

  test('that was in the store before shows at once, offline too, and is read behind', async () => {
    const { remote, server } = setUp({ store: new EntityStore(({ id }) => id, issuesOf('old')) })
    onlineManager.setOnline(false)
    const one = await remote.row('1').ensure()
    expect(one.current).toMatchObject({ row: { title: 'old' }, status: 'ready' })
    onlineManager.setOnline(true)
    await settle()
    await one.ensure()
    await settle()
    expect([one.current.row.title, server.log.length]).toEqual(['b', 1])
  })

  test('is missing when read gives undefined, which removes it from every list', async () => {
    const { remote, server, store } = setUp()
    const list = await remote.list().ensure()
    server.rows.delete(1)
    await remote.row('1').refresh()
    expect(remote.row('1').current).toMatchObject({ row: undefined, status: 'missing' })
    expect([store.has(1), list.current.rows.length]).toEqual([false, 2])
    expect((await remote.row(9).ensure()).current.status).toBe('missing')
  })

  test('that is read as missing leaves the total of its lists too', async () => {
    const { remote, server } = setUp()
    const list = await remote.list({ size: 2 }).ensure()
    server.rows.delete(1)
    await remote.row(1).refresh()
    expect([titlesOf(list), list.current.total]).toEqual(['d', 2])
  })

  test('stays when a refresh fails, and loses its error when a list brings it', async () => {
    const { remote, server, list } = await setUpWithList()
    const one = remote.row(1)
    one.refresh()
    await server.last('read').refuse()
    expect(one.current).toMatchObject({ row: { id: 1 }, status: 'error' })
    expect(one.current.error).toEqual(failure('request-failed', 'api.read: 500'))
    list.refresh()
    await server.last('list').answer()
    expect(one.current).toMatchObject({ status: 'ready', error: undefined })
  })

  test('needs no api.read if a list has brought it', async () => {
    const { remote } = setUp({ api: { list: () => issuesOf('a') }, staleTime: 0 })
    await remote.list().ensure()
    const one = await remote.row(1).ensure()
    await settle()
    expect(one.current.status).toBe('ready')
    await expect(remote.row(2).ensure()).rejects.toEqual(failure('missing-api', 'api.read'))
    await expect(one.refresh()).rejects.toEqual(failure('missing-api', 'api.read'))
  })
})

describe('with partialLists', () => {
  const options = { partialLists: true, filter: { fields: ['id', 'title'] } }

  test('a row shows what the list gave while the whole is read, and keeps the rest after', async () => {
    const { remote, server, list } = await setUpWithList(options)
    const one = await remote.row(1).ensure()
    expect([one.current.row, one.current.isFetching]).toEqual([{ id: 1, title: 'b' }, true])
    await server.last('read').answer()
    server.change(1, { title: 'a' })
    list.refresh()
    await server.last('list').answer()
    expect(one.current.row).toEqual({ id: 1, title: 'a', state: 'open' })
    await one.ensure()
    expect(server.calls('read')).toHaveLength(1)
  })

  test('an older read still gives the fields that a newer list lacks', async () => {
    const { remote, server, list, store } = await setUpWithList(options)
    observe(remote.row(1))
    server.last('read').handle()
    server.change(1, { title: 'a' })
    list.refresh()
    await server.last('list').answer()
    await server.last('read').answer()
    expect(store.peek(1)).toEqual({ id: 1, title: 'a', state: 'open' })
  })
})

describe('an old answer', () => {
  /** Starts a refetch that the server has handled, and whose answer is on its way. */
  async function withOldAnswer() {
    const context = await setUpWithList({ refetchAfterWrite: false })
    context.server.change(1, { state: 'closed' })
    context.list.refresh()
    return { ...context, old: context.server.last('list').handle() }
  }

  test.each([true, false])('does not undo a confirmed write (echoed: %s)', async (echoes) => {
    const { remote, server, store, old } = await withOldAnswer()
    server.echoes = echoes
    remote.update(1, { title: 'a' })
    await server.last('update').answer()
    await old.answer()
    expect(store.peek(1)).toEqual({ id: 1, title: 'a', state: 'closed' })
  })

  test('goes underneath a pending edit', async () => {
    const { remote, server, store, old } = await withOldAnswer()
    remote.update(1, { title: 'a' }).catch(() => {})
    await old.answer()
    expect(store.peek(1)).toEqual({ id: 1, title: 'a', state: 'closed' })
    await server.last('update').refuse()
    expect(store.peek(1)).toEqual({ id: 1, title: 'b', state: 'closed' })
  })

  test('brings back no row that was removed, pushed as removed, or read as missing', async () => {
    const { remote, server, store, old } = await withOldAnswer()
    remote.remove(1)
    await server.last('remove').answer()
    remote.receive([], { removed: ['2'] })
    remote.row(3).refresh()
    await server.last('read').answerWith(undefined)
    await old.answer()
    expect(store.size).toBe(0)
  })

  test('undoes neither a push nor a newer read', async () => {
    const { remote, server, store, old } = await withOldAnswer()
    remote.receive(server.change(1, { title: 'pushed' }))
    server.change(2, { title: 'read' })
    remote.row(2).refresh()
    await server.last('read').answer()
    await old.answer()
    expect(store.current.map(({ title }) => title)).toEqual(['pushed', 'read', 'f'])
  })

  test('that a row is missing does not remove one that has come since', async () => {
    const { remote, server } = await setUpWithList()
    const one = remote.row('9')
    observe(one)
    server.last('read').handle()
    remote.receive({ id: 9, title: 'new' })
    await server.last('read').answer()
    expect(one.current).toMatchObject({ row: { id: 9 }, status: 'ready' })
  })
})
