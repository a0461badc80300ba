import { jest } from '@jest/globals'
import { batch, EntityIndex, Store } from 'svelte-switchyard/core'
import { ascending, assign, codeOf, idsOf, record, rowsOf, storeOf, valuesOf } from './support.js'

const manyRows = (count) =>
  Array.from({ length: count }, (_, id) => ({ id, v: (id * 7919) % count }))

describe('LiveQuery', () => {
  it('keeps ties in insertion order through an edit', () => {
    const store = storeOf(rowsOf(1, 1, 1))
    const query = store.query({ sort: ascending })
    const [rows, ids] = [record(query), record(query.ids)]
    store.update(assign({ name: 'renamed' }), 0)
    expect([rows.length, ids]).toEqual([2, [[0, 1, 2]]])
  })

  it('closes up and refills a descending page after a removal', () => {
    const store = storeOf(rowsOf(1, 2, 3, 4, 5))
    const page = store.query({ sort: (a, b) => b.v - a.v, offset: 1, limit: 2 })
    const [ids, totals] = [record(page.ids), record(page.total)]
    store.remove(3)
    expect(ids).toEqual([
      [3, 2],
      [2, 1],
    ])
    expect(totals).toEqual([5, 4])
  })

  it('lists rows in the order of the ids that it was given, leaving out missing ones', () => {
    const store = storeOf(rowsOf('a', 'b', 'c'))
    const seen = record(store.get([2, 9, 0, 2]).ids)
    store.set({ id: 9 })
    expect(seen).toEqual([
      [2, 0],
      [2, 9, 0],
    ])
  })

  it('keeps its array while its result is the same, observed or not', () => {
    const store = storeOf(rowsOf(1, 2, 3))
    const query = store.query({ limit: 1 })
    const first = query.current
    store.remove(2)
    expect(query.current).toBe(first)
    const seen = record(query)
    store.remove(1)
    expect(seen).toEqual([first])
  })

  it('looks only at the written row while observed, and at none while not', () => {
    const store = storeOf(manyRows(1000))
    const where = jest.fn((row) => row.v % 2)
    const query = store.get(where, { sort: ascending, limit: 10 })
    expect(where).not.toHaveBeenCalled()
    const seen = record(query)
    where.mockClear()
    store.update(assign({ v: -1 }), 500)
    expect(where.mock.calls.map(([row]) => row.id)).toEqual([500, 500])
    seen.stop()
    store.remove(500)
    expect(where).toHaveBeenCalledTimes(2)
    expect(query.current[0].v).toBe(1)
  })

  it('opens a short page without sorting every row', () => {
    const sort = jest.fn(ascending)
    expect(valuesOf(storeOf(manyRows(20_000)).query({ sort, limit: 3 }))).toEqual([0, 1, 2])
    expect(sort.mock.calls.length).toBeLessThan(2 * 20_000)
  })

  it('sorts once for a write to every row', () => {
    const size = 4096
    const store = storeOf(rowsOf(...Array.from({ length: size }, (_, id) => id)))
    let comparisons = 0
    const seen = record(store.query({ sort: (a, b) => (comparisons++, ascending(a, b)) }))
    comparisons = 0
    store.update((row) => ({ ...row, v: (row.id * 1237) % size }))
    expect(seen.map((rows) => rows[1].id)).toEqual([
      1,
      store.get((row) => row.v === 1).current[0].id,
    ])
    expect(comparisons).toBeLessThan(size * (Math.log2(size) + 1))
  })

  it('follows the stores that its function reads, but not those that where reads', () => {
    const [limit, least] = [new Store(1), new Store(0)]
    const query = storeOf(rowsOf(1, 2)).query(() => ({
      limit: limit.get(),
      where: (row) => row.v > least.get(),
    }))
    const seen = record(query.ids)
    limit.set(2)
    limit.set(3)
    least.set(5)
    expect(seen).toEqual([[0], [0, 1]])
  })

  it('is right inside a batch, and emits once after it', () => {
    const store = storeOf()
    const query = store.query({ sort: ascending })
    const seen = record(query.ids)
    batch(() => {
      store.set({ id: 0, v: 2 })
      expect(idsOf(query)).toEqual([0])
      store.set({ id: 1, v: 1 })
    })
    expect(seen).toEqual([[], [1, 0]])
  })

  it('keeps the right rows when the comparator gives NaN', () => {
    const store = storeOf(rowsOf(3, undefined, 1, undefined, 2))
    const seen = record(store.query({ sort: ascending }).ids)
    store.remove(2)
    store.remove(1)
    expect([...seen.at(-1)].sort()).toEqual([0, 3, 4])
  })

  it.each([{ limit: -1 }, { limit: 1.5 }, { offset: NaN }, { limit: '5' }])(
    'refuses %p',
    (options) => {
      expect(codeOf(() => storeOf().query(options))).toBe('invalid-argument')
    },
  )

  it.each([
    ['first', (a, b) => a.v.localeCompare(b.v)],
    ['second', (a, b) => b.v.localeCompare(a.v)],
  ])('refuses a row that breaks sort as its %s argument, under a short page too', (_, sort) => {
    const store = storeOf(rowsOf(...Array.from({ length: 500 }, (_, index) => `${index}`)))
    const seen = record(store.query({ sort, limit: 3 }))
    expect(() => store.set({ id: 'bad', v: null })).toThrow(TypeError)
    expect([store.has('bad'), seen.length]).toEqual([false, 1])
  })

  describe.each([
    ['where', (store) => store.get((row) => row.v.length)],
    ['sort', (store) => store.query({ sort: (a, b) => a.v.localeCompare(b.v) })],
  ])('with a row that makes %s throw', (_, queryOf) => {
    it('refuses the write while observed', () => {
      const store = storeOf(rowsOf('a'))
      const [seen, all] = [record(queryOf(store).ids), record(store)]
      expect(() =>
        store.set([
          { id: 1, v: 'b' },
          { id: 2, v: null },
        ]),
      ).toThrow(TypeError)
      expect([store.size, all.length]).toEqual([1, 1])
      store.set({ id: 3, v: 'c' })
      expect(seen).toEqual([[0], [0, 3]])
    })

    it('refuses the write even if its updater catches the error of a write of its own', () => {
      const store = storeOf(rowsOf('a', 'b'))
      record(queryOf(store))
      const spoil = (row) => {
        if (row.id === 0) return { ...row, v: null }
        expect(() => store.set({ id: 2, v: null })).toThrow(TypeError)
        return row
      }
      expect(() => store.update(spoil)).toThrow(TypeError)
      expect(valuesOf(store)).toEqual(['a', 'b'])
    })

    it('throws on a read until a row that was there first is mended', () => {
      const store = storeOf(rowsOf('a', null))
      const query = queryOf(store)
      expect(() => query.current).toThrow(TypeError)
      store.set({ id: 1, v: 'b' })
      expect(valuesOf(query)).toEqual(['a', 'b'])
    })
  })
})

describe('EntityIndex', () => {
  it('moves a row between keys, and wakes no other key', () => {
    const store = storeOf(rowsOf('a', 'b', 'c', 'a'))
    const index = new EntityIndex(store, (row) => row.v)
    const where = jest.fn(() => true)
    const seen = [index.get('a'), index.get('b'), index.get('c', { where })].map((query) =>
      record(query.ids),
    )
    store.update(assign({ v: 'b' }), 0)
    expect(seen).toEqual([[[0, 3], [3]], [[1], [0, 1]], [[2]]])
    expect(where).toHaveBeenCalledTimes(1)
  })

  it('files a row once under each of several keys, and counts them live', () => {
    const store = storeOf(rowsOf(['x', 'y', 'x'], [], ['y']))
    const seen = record(new EntityIndex(store, (row) => row.v).counts)
    store.update(assign({ name: 'renamed' }))
    store.remove(0)
    expect(seen.map((counts) => Object.fromEntries(counts))).toEqual([{ x: 1, y: 2 }, { y: 1 }])
  })

  it('refuses a row that makes its key function throw', () => {
    const store = storeOf(rowsOf('ab'))
    const seen = record(new EntityIndex(store, (row) => row.v[0]).get('a').ids)
    expect(() => store.set({ id: 1 })).toThrow(TypeError)
    store.set({ id: 2, v: 'ac' })
    expect(seen).toEqual([[0], [0, 2]])
  })

  it('stops following the store when destroyed', () => {
    const store = storeOf()
    const keyOf = jest.fn((row) => row.v)
    new EntityIndex(store, keyOf).destroy()
    store.set(rowsOf('a'))
    expect(keyOf).not.toHaveBeenCalled()
  })

  it('refuses what is not an EntityStore, or not a key function', () => {
    expect(codeOf(() => new EntityIndex(storeOf(), 'v'))).toBe('invalid-argument')
    expect(codeOf(() => new EntityIndex(storeOf().get(), (row) => row.v))).toBe('invalid-argument')
  })
})
