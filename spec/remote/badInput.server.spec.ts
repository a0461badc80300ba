import { jest } from '@jest/globals'
import { QueryClient } from '@tanstack/query-core'
import { EntityStore, Store } from 'svelte-switchyard/core'
import { EntityResource } from 'svelte-switchyard/remote'
import * as v from 'valibot'
import { failure, observe, outcomeOf, settle, setUp, setUpWithList, titlesOf } from './support.js'

const schema = v.object({ id: v.number(), title: v.string(), state: v.string() })
const checkedStore = () => new EntityStore((row) => row.id, [], { schema })
const good = { id: 1, title: 'x', state: 'open' }

afterEach(() => jest.restoreAllMocks())

describe('a bad answer leaves the rows that were there, and is not retried', () => {
  test.each([
    ['nothing', undefined, 'undefined'],
    ['a page of HTML', '<!doctype html>', 'the text "<!doctype'],
    ['rows under another name', { items: [], count: 0 }, '{ items, count }'],
    ['a response', new Response('[]'), 'response.json'],
    ['a total as text', { rows: [good], total: '1' }, 'total is the text'],
    ['a hole', [good, null], 'null'],
    ['a row that fails the schema', [good, { id: 2, title: 5 }], 'Row 2 fails the schema'],
  ])('a list of %s', async (_, answer, text) => {
    const options = { store: checkedStore(), queries: { retry: true, retryDelay: 0 } }
    const { list, server } = await setUpWithList(options)
    const refreshed = list.refresh()
    await server.last('list').answerWith(answer)
    await expect(refreshed).rejects.toEqual(failure('invalid-answer', `api.list.*${text}`))
    expect(list.current).toMatchObject({ status: 'error', isFetching: false })
    expect(titlesOf(list)).toBe('bdf')
  })

  const calls = {
    read: (remote) => remote.row(1).refresh(),
    create: (remote) => remote.create({ title: 'a' }),
    update: (remote) => remote.update(1, { title: 'a' }),
  }

  test.each([
    ['read', { error: 'Not found' }, '{ error } has no id'],
    ['read', [good], 'an array'],
    ['read', { id: 2, title: 'x' }, 'row 2, where row 1'],
    ['create', undefined, 'undefined'],
    ['create', { title: 'a' }, 'no id'],
    ['create', { id: {} }, 'not an id'],
    ['update', 'OK', 'the text "OK"'],
    ['update', { ok: true }, 'no id'],
    ['update', { id: 2, title: 'x' }, 'row 2, where row 1'],
  ])('%s giving %j', async (kind, answer, text) => {
    const { remote, server, store } = await setUpWithList()
    const before = store.current
    const outcome = outcomeOf(calls[kind](remote))
    await server.last(kind).answerWith(answer)
    expect(await outcome).toEqual(failure('invalid-answer', `api.${kind}.*${text}`))
    expect([store.current, remote.pending.current]).toEqual([before, 0])
  })

  test('a row that makes an observed query throw', async () => {
    const { remote, server, store } = await setUpWithList()
    observe(store.get((row) => row.title.length))
    const outcome = outcomeOf(remote.update(1, { title: 'a' }))
    await server.last('update').answerWith({ id: 1 })
    expect(await outcome).toEqual(failure('invalid-answer'))
    expect(store.peek(1).title).toBe('b')
  })
})

test('a response that api hands on unread is a failure if its status is one', async () => {
  let status = 403
  const respond = () => new Response(null, { status })
  const { remote, store } = setUp({ api: { update: respond, remove: respond } })
  remote.receive(good)
  await expect(remote.remove(1)).rejects.toEqual(failure('request-failed', 'answered 403'))
  status = 204
  await remote.update(1, { title: 'a' })
  expect(store.peek(1).title).toBe('a')
})

test.each([undefined, 'text', new TypeError('Failed to fetch')])(
  'an api that throws %s at once fails like one that rejects',
  async (cause) => {
    const fail = () => {
      throw cause
    }
    const { remote, store } = setUp({ api: { list: fail, create: fail } })
    for (const promise of [remote.list().ensure(), remote.create({})].map(outcomeOf)) {
      expect(await promise).toEqual(failure('request-failed'))
      expect((await promise).cause).toBe(cause)
    }
    expect(store.size).toBe(0)
  },
)

test('a missing api member is named, and nothing changes', async () => {
  const { remote, store } = setUp({ api: {} })
  remote.receive(good)
  const { values } = observe(store)
  const calls = {
    list: () => remote.list().ensure(),
    read: () => remote.row(2).ensure(),
    create: () => remote.create({}),
    update: () => remote.update(1, {}),
    remove: () => remote.remove(1),
  }
  for (const [member, call] of Object.entries(calls)) {
    await expect(call()).rejects.toEqual(failure('missing-api', `api.${member}`))
  }
  expect(values).toHaveLength(1)
})

test('a write that the store would refuse is not sent', async () => {
  const { remote, server, store, list } = await setUpWithList({ store: checkedStore() })
  const outcomes = [
    [remote.create({ title: 'a' }), 'invalid-row', 'state.*draft'],
    [remote.update(1, { title: 5 }), 'invalid-row', 'title'],
    [remote.update(1, { id: 9 }), 'invalid-id', 'another id'],
    [remote.update(1, (row) => row), 'invalid-argument', 'object of fields'],
    [remote.update(undefined, {}), 'invalid-id', 'not an id'],
    [remote.remove(good), 'invalid-id', 'not an id'],
    [store.transaction(() => [remote.remove(1)])[0], 'in-transaction', 'remove'],
  ].map(([promise, ...error]) => expect(promise).rejects.toEqual(failure(...error)))
  await Promise.all(outcomes)
  expect([titlesOf(list), server.log.length, remote.pending.current]).toEqual(['bdf', 1, 0])
})

test('a store whose id is not called id is told to give a draft', async () => {
  const { remote } = setUp({ store: new EntityStore((row) => row._id) })
  await expect(remote.create({})).rejects.toEqual(failure('invalid-id', 'draft\\(input'))
})

test('a bad push is refused whole', () => {
  const { remote, store } = setUp()
  expect(() => remote.receive([good, { title: 'a' }])).toThrow(failure('invalid-id', 'no id'))
  expect(() => remote.receive(good, { removed: 1 })).toThrow(failure('invalid-argument'))
  expect(() => remote.receive(good, { removed: [null] })).toThrow(failure('invalid-id'))
  expect(store.size).toBe(0)
})

test('a filter that cannot be compared is refused, and so is what is no id or no test', () => {
  const { remote } = setUp()
  const cycle = {}
  cycle.self = cycle
  for (const filter of [{ tags: new Set() }, new Map(), new Store({}), { where: Boolean }, cycle]) {
    expect(() => remote.list(filter)).toThrow(failure('invalid-argument', 'cannot be compared'))
  }
  expect(() => remote.row(undefined)).toThrow(failure('invalid-id'))
  expect(() => remote.invalidate({ state: 'open' })).toThrow(failure('invalid-argument'))
})

test.each([
  [{ name: '' }, 'needs a name'],
  [{ client: undefined }, 'QueryClient'],
  [{ api: undefined }, 'as api'],
  [{ api: { list: '/issues' } }, 'a function as api.list'],
  [{ sort: 'title' }, 'a function as sort'],
  [{ staleTime: '5s' }, 'staleTime'],
])('the options %j are refused', (wrong, text) => {
  const options = { client: new QueryClient(), name: 'issues', api: {}, ...wrong }
  expect(() => new EntityResource(checkedStore(), options)).toThrow(text)
})

test('a subscriber that throws is reported, and fails neither a fetch nor a write', async () => {
  const report = jest.spyOn(console, 'error').mockImplementation(() => {})
  const { remote, store, server } = setUp()
  store.subscribe((rows) => {
    if (rows.length) throw new Error('in a subscriber')
  })
  await remote.list().ensure()
  await remote.update(1, { title: 'a' })
  await settle()
  expect([server.rows.get(1).title, store.peek(1).title]).toEqual(['a', 'a'])
  expect(report).toHaveBeenCalledWith(new Error('in a subscriber'))
})
