import { derived, get, readable, writable } from 'svelte/store'
import { CollectionStore, Computed, Store } from 'svelte-switchyard/core'
import { codeOf, fail, idsOf, record, rowsOf, storeOf, valuesOf } from './support.js'

/** Everything that it is given or emits is frozen, so any mutation throws. */
function frozenList(...values) {
  const list = new CollectionStore(Object.freeze(rowsOf(...values).map(Object.freeze)))
  list.subscribe(Object.freeze)
  return list
}

describe('CollectionStore', () => {
  it.each([
    ['an index', 1],
    ['a partial', { v: 'b' }],
    ['a function', (item, index) => item.v === 'b' && index === 1],
  ])('matches by %s', (_, matcher) => {
    const list = frozenList('a', 'b', 'c')
    expect(list.find(matcher)).toEqual({ id: 1, v: 'b' })
    expect(list.filter(matcher)).toEqual([{ id: 1, v: 'b' }])
    expect(list.reject(matcher).map((item) => item.id)).toEqual([0, 2])
    expect(list.setItem(matcher, { seen: true })).toEqual({ id: 1, v: 'b', seen: true })
    expect(list.remove(matcher)).toEqual({ id: 1, v: 'b', seen: true })
    expect(idsOf(list)).toEqual([0, 2])
  })

  it('stores the result of filter, reject and map only when asked', () => {
    const list = frozenList(1, 2, 3)
    const seen = record(list)
    expect(list.map((item) => item.v * 2)).toEqual([2, 4, 6])
    list.filter(0)
    expect(seen).toHaveLength(1)
    list.reject(0, true)
    list.filter((item) => item.v < 3, true)
    list.map({ done: true }, true)
    expect(seen.at(-1)).toEqual([{ id: 1, v: 2, done: true }])
  })

  it('pushes, moves and updates without touching an emitted array', () => {
    const list = frozenList('a', 'b')
    expect(list.push({ v: 'c' })).toBe(2)
    list.move(0, 2)
    expect(valuesOf(list)).toEqual(['b', 'c', 'a'])
    list.update((items) => items.reverse())
    list.setItem(0, (item) => ({ v: item.v + '!' }))
    expect(list.get()[0]).toEqual({ id: 0, v: 'a!' })
  })

  it('holds primitives, falsy ones included, and keeps the class of a merged item', () => {
    const list = new CollectionStore([0, '', null])
    list.setItem(1, 'text')
    expect([list.find({ v: 1 }), list.remove(0), list.get()]).toEqual([
      undefined,
      0,
      ['text', null],
    ])
    class Stop {}
    expect(new CollectionStore([new Stop()]).setItem(0, { v: 1 })).toBeInstanceOf(Stop)
  })

  class Sealed {
    #v
    constructor(v) {
      this.#v = v
    }
    get v() {
      return this.#v
    }
  }

  it.each([
    ['a Date', (v) => new Date(v)],
    ['a Set', (v) => new Set([v])],
    ['an instance with only private fields', (v) => new Sealed(v)],
  ])('takes %s, which has no fields to compare, as a matcher of itself alone', (_, create) => {
    const [first, second] = [create(1), create(2)]
    const list = new CollectionStore([first, second])
    expect(list.find(create(3))).toBeUndefined()
    expect(list.remove(second)).toBe(second)
    expect(list.find({})).toBe(first)
  })

  it.each([
    ['a Date', new Date(1), new Date(2)],
    ['a Map', new Map(), new Map([[1, 2]])],
    ['an array', [1, 2], [3]],
    ['an object, given null', { v: 1 }, null],
    ['an object, given text', { v: 1 }, 'text'],
    ['an instance with only private fields', new Sealed(1), new Sealed(2)],
  ])('replaces %s, since there are no fields to merge', (_, item, next) => {
    const list = new CollectionStore([item])
    list.setItem(0, () => next)
    expect(list.get()[0]).toBe(next)
  })

  it('keeps an item when the function given to setItem returns nothing', () => {
    expect(new CollectionStore([{ v: 1 }]).setItem(0, () => {})).toEqual({ v: 1 })
  })

  it('throws, and changes nothing, for no match or a bad argument', () => {
    const list = frozenList('a')
    const seen = record(list)
    expect(() => list.remove({ v: 'z' })).toThrow('v = z')
    const misses = [() => list.remove(-1), () => list.setItem(1, {}), () => list.move(0, 1)]
    expect(misses.map(codeOf)).toEqual(Array(3).fill('no-match'))
    const mistakes = [
      () => list.remove(undefined),
      () => list.update(() => {}),
      () => new CollectionStore(null),
    ]
    expect(mistakes.map(codeOf)).toEqual(Array(3).fill('invalid-argument'))
    expect(seen).toHaveLength(1)
  })

  it.each([
    ['a writable', () => writable([1])],
    ['a Store', () => new Store([1])],
  ])('reads and writes through %s', (_, create) => {
    const source = create()
    const list = new CollectionStore(source)
    list.push(2)
    expect(get(source)).toEqual([1, 2])
    const seen = record(new Computed(() => list.find(0)))
    source.set([5])
    expect(seen).toEqual([1, 5])
  })

  it("loses no write made inside one of Svelte's subscribers", () => {
    const list = new CollectionStore(writable([]))
    const seen = record(list)
    const trigger = writable(false)
    trigger.subscribe((go) => go && [1, 2].forEach((item) => list.push(item)))
    trigger.set(true)
    expect(seen.at(-1)).toEqual([1, 2])
  })

  it('reads but does not write over a read-only store', () => {
    const list = new CollectionStore(readable([1]))
    expect(list.filter(0)).toEqual([1])
    const writes = [() => list.push(2), () => list.set([]), () => list.filter(0, true)]
    expect(writes.map(codeOf)).toEqual(Array(3).fill('read-only'))
  })

  it("throws a subscriber's error at the writer, and leaves the wrapped store working", () => {
    const source = writable([])
    const list = new CollectionStore(source)
    list.subscribe((items) => items.length === 1 && fail())
    const seen = record(source)
    expect(() => list.push('a')).toThrow('failed')
    list.push('b')
    expect([list.get(), seen.length]).toEqual([['a', 'b'], 3])
  })

  it.each([
    (list) => list.remove(async () => false),
    (list) => list.setItem(0, async () => ({ v: 3 })),
    (list) => list.map(async (item) => item, true),
  ])('refuses an async function: %s', (write) => {
    const list = frozenList(1, 2)
    expect([codeOf(() => write(list)), valuesOf(list)]).toEqual(['async-callback', [1, 2]])
  })

  it('maps to promises that it does not store', async () => {
    expect(await Promise.all(frozenList(1, 2).map(async ({ v }) => v))).toEqual([1, 2])
  })

  it('only reads an EntityStore, whose set() replaces no list', () => {
    const list = new CollectionStore(storeOf(rowsOf(1, 2)))
    expect([codeOf(() => list.remove(0)), valuesOf(list)]).toEqual(['read-only', [1, 2]])
  })

  it('edits no wrapped value that is not a list, but can replace it', () => {
    const source = new Store('abc')
    const list = new CollectionStore(source)
    expect([codeOf(() => list.push('x')), source.get()]).toEqual(['invalid-argument', 'abc'])
    list.set(['x'])
    expect(source.get()).toEqual(['x'])
  })

  it('changes in step with the store that it wraps', () => {
    const source = writable([1])
    const list = new CollectionStore(source)
    const seen = record(derived([list, source], ([a, b]) => `${a.length}/${b.length}`))
    list.push(2)
    expect(seen).toEqual(['1/1', '2/2'])
  })
})

it('keeps every item when filter or reject has no matcher', () => {
  const items = [0, 1, null]
  const list = new CollectionStore(items)
  const results = [list.filter(), list.reject(), list.filter(null, true), list.reject(null, true)]
  expect([...results, list.get()]).toEqual(Array(5).fill(items))
  expect(results[0]).not.toBe(items)
})
