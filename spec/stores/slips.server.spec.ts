import { jest } from '@jest/globals'
import fc from 'fast-check'
import {
  CollectionStore,
  EditableRow,
  EntityIndex,
  EntityStore,
  Store,
} from 'svelte-switchyard/core'
import {
  ascending,
  assign,
  codeOf,
  fail,
  idsOf,
  pending,
  record,
  recordChanges,
  rowsOf,
  storeOf,
  valuesOf,
} from './support.js'

afterEach(() => jest.restoreAllMocks())

describe('a stored row that is changed in place and then set', () => {
  it('is sorted, filtered, grouped and summed anew, and heard of', () => {
    const store = storeOf(rowsOf(1, 2, 3))
    const index = new EntityIndex(store, (row) => row.v % 2)
    const live = [
      store.query({ where: (row) => row.v > 1, sort: ascending }).ids,
      index.get(1).ids,
      index.sum((row) => row.v),
      store.get(0),
    ].map(record)
    const events = recordChanges(store)
    store.set(Object.assign(store.peek(0), { v: 4 }))
    const sums = new Map([[1, 3]]).set(0, 6)
    expect(live.map((seen) => seen.slice(1))).toEqual([[[1, 2, 0]], [[2]], [sums], [rowsOf(4)[0]]])
    expect(events.length).toBe(1)
  })

  it.each([{}, { merge: 'fields' }])('is still rolled back, with %p', async (options) => {
    const store = storeOf([{ id: 1, a: 0, b: 0 }])
    const write = pending(store, () => store.update(assign({ a: 1 })), options)
    store.set(Object.assign(store.peek(1), { b: 1 }))
    store.receive({ id: 1, a: 0, b: 5 })
    expect(store.current).toEqual([{ id: 1, a: 1, b: 1 }])
    await write.reject()
    expect(store.current).toEqual([{ id: 1, a: 0, b: 5 }])
  })
})

describe('a change in place that is no write', () => {
  const spyOnWarnings = () => jest.spyOn(console, 'warn').mockImplementation(() => {})
  const change = (row) => Object.assign(row, { v: row.v + 1 })

  it.each([
    ['an updater returns its own row', (store) => store.update(change, 1)],
    ['an updater returns a copy of it', (store) => store.update((row) => ({ ...change(row) }))],
    ['an updater adds a field', (store) => store.update((row) => Object.assign(row, { w: 1 }))],
    ['the row is set in a list', (store) => store.set([change(store.peek(1))])],
    ['all rows are set', (store) => store.set([...store.current].map(change))],
  ])('gets one warning when %s', (_, write) => {
    const warn = spyOnWarnings()
    const store = storeOf(rowsOf(1, 2))
    write(store)
    write(store)
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/in place.*\{ \.\.\.row/)]])
  })

  it('is not suspected of writes that only leave rows as they are', () => {
    const warn = spyOnWarnings()
    const store = storeOf([...rowsOf(NaN, 2), Object.assign(Object.create({ v: 3 }), { id: 2 })])
    store.update((row) => row)
    store.set([])
    store.set([store.peek(0), { id: 1, v: 5 }])
    store.replaceAll([...store.current])
    expect(warn).not.toHaveBeenCalled()
  })
})

it('scans twice for a loop that sets a copy of each row, and ends right', async () => {
  const store = storeOf(rowsOf(...Array(100).fill(0)))
  const where = jest.fn((row) => row.v)
  const totals = record(store.query({ where, limit: 1 }).total)
  for (const row of store.current) store.set({ ...Object.assign(row, { v: 1 }) })
  await Promise.resolve()
  expect(totals.at(-1)).toBe(100)
  expect(where.mock.calls.length).toBeLessThan(1000)
})

it("refuses the store's own array after it was shortened in place", () => {
  const store = storeOf(rowsOf(1, 2))
  const rows = store.current
  rows.pop()
  expect(codeOf(() => store.set(rows))).toBe('mutated-value')
})

it.each([
  ['get', (store) => store.get('123').current],
  ['get of a list', (store) => store.get(['123']).current[0]],
  ['peek', (store) => store.peek('123')],
  ['has', (store) => store.has('123')],
  ['update', (store) => store.update(fail, '123')],
  ['remove', (store) => store.remove('123')],
  [
    'a watched id whose row comes later',
    (store) => [record(store.get(4)), store.set({ id: '4' })].pop(),
  ],
])('misses an id of the other type in %s, and warns once', (_, miss) => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
  const store = storeOf([{ id: 123 }])
  for (const id of ['0123', 124, undefined, '']) store.peek(id)
  expect(warn).not.toHaveBeenCalled()
  expect([miss(store) || undefined, miss(store) || undefined]).toEqual([undefined, undefined])
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/pass (Number|String)\(id\)/)]])
})

it.each([
  ['get', (store) => store.get({ where: () => true }).current],
  ['peek', (store) => store.peek(store.current[0])],
  ['has', (store) => store.has(store.current[0])],
])('finds nothing by an object in %s, and warns once', (_, miss) => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
  const store = storeOf(rowsOf(1))
  expect([store.has(null), warn.mock.calls]).toEqual([false, []])
  expect([!miss(store), !miss(store)]).toEqual([true, true])
  expect(warn.mock.calls).toEqual([[expect.stringContaining('row.id')]])
})

it.each([undefined, { id: 1 }])('refuses to replace all rows with %p', (rows) => {
  expect(codeOf(() => storeOf().replaceAll(rows))).toBe('invalid-argument')
})

it('warns once when a save resolves to a failed response, which confirms its write', async () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
  const store = storeOf()
  for (const status of [200, 500, 404]) {
    const save = async () => new Response('', { status })
    await store.optimistic(() => store.add({ id: status }), save)
  }
  expect(idsOf(store)).toEqual([200, 500, 404])
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/500.*response\.ok/)]])
})

it.each([{ where: { done: true } }, { sort: 'title' }])('refuses the query %p', (options) => {
  expect(codeOf(() => storeOf().query(options))).toBe('invalid-argument')
})

it('writes detached, through an override', () => {
  class Logged extends EntityStore {
    log = []
    set(rows) {
      this.log.push('set')
      super.set(rows)
    }
  }
  const { get, set, add, update, remove, receive, replaceAll, reset, transaction, log } =
    new Logged((row) => row.id)
  const ids = record(get().ids)
  transaction(() => [set({ id: 1 }), add({ id: 2 }), update(assign({ id: 3 }), 2), remove(1)])
  receive({ id: 4 })
  replaceAll([{ id: 5 }])
  reset()
  expect([ids, log]).toEqual([[[], [3], [3, 4], [5], []], ['set']])
})

describe('rows that a comparator cannot place', () => {
  it.each([
    ['gives NaN', ascending],
    ['calls them equal', (a, b) => (a.v < b.v ? -1 : a.v > b.v ? 1 : 0)],
  ])('leave no trace once they are gone, if it %s', (_, sort) => {
    const store = storeOf(rowsOf(3, undefined, 1))
    const query = store.query({ sort })
    record(query)
    store.remove(1)
    expect(valuesOf(query)).toEqual([1, 3])
  })

  it('go last, in a live page as in a fresh one', () => {
    const row = fc.record({ id: fc.nat(200), v: fc.option(fc.nat(9), { nil: undefined, freq: 3 }) })
    const writes = fc.array(fc.oneof(row, fc.nat(200)), { maxLength: 30 })
    const many = fc.array(row, { minLength: 150, maxLength: 200 })
    const property = fc.property(many, writes, (rows, writes) => {
      const store = storeOf(rows)
      const seen = record(store.query({ sort: ascending, limit: 5 }).ids)
      for (const write of writes) store[typeof write === 'number' ? 'remove' : 'set'](write)
      const sorted = store.current.toSorted((a, b) => (a.v ?? 10) - (b.v ?? 10))
      expect(seen.at(-1)).toEqual(idsOf({ current: sorted.slice(0, 5) }))
    })
    fc.assert(property, { seed: 3, numRuns: 20 })
  })
})

describe('a store that is read by a function of a row', () => {
  it.each([
    ['where', (store, read) => store.get(read)],
    ['sort', (store, read) => store.query({ sort: (a, b) => read(a) - read(b) })],
    ['key getter', (store, read) => new EntityIndex(store, read).counts],
    ['sum', (store, read) => new EntityIndex(store, () => 'all').sum(read)],
  ])('is not followed by a %s, which warns once', (name, open) => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
    const factor = new Store(1)
    for (const initial of [[], rowsOf(1, 2)]) {
      const store = storeOf(initial)
      record(open(store, (row) => row.v * factor.get()))
      if (!initial.length) store.set(rowsOf(1, 2))
      expect(warn.mock.calls).toEqual([[expect.stringMatching(`${name}.* reads a store`)]])
      warn.mockClear()
    }
  })

  it('gets no warning in a query that is read once, nor in a function that gives options', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
    const [store, wanted] = [storeOf(rowsOf(1, 2)), new Store(2)]
    expect(idsOf(store.get((row) => row.v === wanted.get()))).toEqual([1])
    record(store.query(() => ({ where: (row) => row.v, limit: wanted.get() })))
    wanted.set(1)
    expect(warn).not.toHaveBeenCalled()
  })
})

it('never shows a removed row under a predicate that has changed its mind', () => {
  const store = storeOf(rowsOf('a', 'a'))
  let wanted = 'a'
  const query = store.get((row) => row.v === wanted)
  const [ids, totals] = [record(query.ids), record(query.total)]
  wanted = 'b'
  store.remove(0)
  expect([ids.at(-1), totals.at(-1)]).toEqual([[1], 1])
})

describe('a stored row that is changed in place', () => {
  function changeInPlace() {
    const store = storeOf(rowsOf(1, 2))
    const index = new EntityIndex(store, (row) => row.v)
    const live = [store.get((row) => row.v === 1), index.get(1), index.counts].map(record)
    const total = record(new EntityIndex(store, () => 'all').sum((row) => row.v))
    store.peek(0).v = 2
    return { store, total, shown: () => live.map((values) => [...values.at(-1)]) }
  }

  it('is filtered, grouped and summed anew when a copy of it is set', () => {
    const { store, total, shown } = changeInPlace()
    store.set({ ...store.peek(0) })
    expect([shown(), total.at(-1).get('all')]).toEqual([[[], [], [[2, 2]]], 4])
  })

  it.each([
    ['a copy with one more change', (store, row) => store.set({ ...row, at: 1 })],
    ['a copy in a list', (store, row) => store.set([{ ...row }])],
    ['an update', (store, row) => store.update(assign({ at: 1 }), row.id)],
  ])('leaves the queries that it has stopped matching, after %s', (_, write) => {
    const store = storeOf(rowsOf(...Array(200).fill(1)))
    const pages = [{}, { sort: ascending, limit: 2 }].map((page) => store.get((row) => row.v, page))
    const seen = pages.flatMap((page) => [record(page.ids), record(page.total)])
    const finish = (id) => write(store, Object.assign(store.peek(id), { v: 0 }))
    finish(0)
    store.update(assign({ at: 0 }), 1)
    finish(1)
    store.transaction(() => [store.update(assign({ at: 0 }), 2), finish(2)])
    const rest = idsOf(store).slice(3)
    expect(seen.map((values) => values.at(-1))).toEqual([rest, 197, [3, 4], 197])
  })

  it.each([
    ['a copy with one more change', (store, row) => store.set({ ...row, at: 1 }), 9],
    ['an update', (store, row) => store.update(assign({ at: 1 }), row.id), 9],
    ['a removal', (store, row) => store.remove(row), 2],
  ])('is taken out of a total as it was counted, by %s', (_, write, total) => {
    const store = storeOf(rowsOf(1, 2))
    const totals = record(new EntityIndex(store, () => 'all').sum((row) => row.v))
    write(store, Object.assign(store.peek(0), { v: 7 }))
    expect(totals.at(-1).get('all')).toBe(total)
  })

  it('leaves no total under a key that it never had, when it is removed', () => {
    const store = storeOf(rowsOf(1))
    const totals = record(new EntityIndex(store, (row) => row.v).sum(() => 5))
    store.peek(0).v = 2
    store.remove(0)
    expect(totals.at(-1)).toEqual(new Map())
  })

  it('leaves each query and index when it is removed', () => {
    const { store, shown } = changeInPlace()
    store.remove(0)
    expect(shown()).toEqual([[], [], [[2, 1]]])
  })
})

describe('a row with private fields', () => {
  class Note {
    id = 0
    #text
    constructor(text) {
      this.#text = text
    }
    read() {
      return this.#text
    }
  }
  class Memo extends Note {}

  it.each([Note, Memo])(
    'still works after it is set again, received or merged: %p',
    async (Row) => {
      const store = storeOf([new Row('first')])
      store.set(store.peek(0))
      expect(store.peek(0).read()).toBe('first')
      store.receive(new Row('received'))
      expect(store.peek(0).read()).toBe('received')
      await pending(store, () => store.set(new Row('merged')), { merge: 'fields' }).confirm()
      expect(store.peek(0).read()).toBe('merged')
    },
  )

  it('is refused by an EditableRow', () => {
    expect(codeOf(() => new EditableRow(storeOf([new Note('')]), 0).get())).toBe('invalid-row')
  })
})

it('an index warns once of a key that it has in the other type', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
  const index = new EntityIndex(storeOf(rowsOf(7, NaN)), (row) => row.v)
  expect([index.get('other').current, warn.mock.calls]).toEqual([[], []])
  expect([index.get('7').current, index.get('7').current]).toEqual([[], []])
  expect(warn.mock.calls).toEqual([[expect.stringContaining('Number(key)')]])
})

it('a CollectionStore over a query is read-only', () => {
  expect(codeOf(() => new CollectionStore(storeOf().get()).push({ id: 1 }))).toBe('read-only')
})
