import { jest } from '@jest/globals'
import { batch, Computed, EntityStore } from 'svelte-switchyard/core'
import * as v from 'valibot'
import {
  ascending,
  assign,
  codeOf,
  fail,
  idsOf,
  record,
  recordChanges,
  rowsOf,
  storeOf,
  valuesOf,
} from './support.js'

describe('ids', () => {
  it('touches only row 0 when the target is 0', () => {
    const store = storeOf(rowsOf('a', 'b'))
    store.update(assign({ v: 'x' }), 0)
    expect(valuesOf(store)).toEqual(['x', 'b'])
    store.remove(0)
    expect(idsOf(store)).toEqual([1])
  })

  it("treats '', '__proto__' and 'toString' as ordinary, and 1 as other than '1'", () => {
    const ids = ['', '__proto__', 'toString', 1, '1']
    const store = storeOf(ids.map((id) => ({ id })))
    expect(ids.map((id) => store.get(id).current.id)).toEqual(ids)
    expect([store.size, store.get('constructor').current, store.has('constructor')]).toEqual([
      5,
      undefined,
      false,
    ])
  })

  it.each([undefined, null, NaN, Infinity, {}, 1n, Symbol('id')])(
    'refuses the id %p, and writes none of the rows',
    (id) => {
      const store = storeOf()
      expect(codeOf(() => store.set([{ id: 1 }, { id }]))).toBe('invalid-id')
      expect(store.size).toBe(0)
    },
  )

  it('never takes an undefined id for all rows', () => {
    const store = storeOf(rowsOf('a'))
    expect(codeOf(() => store.update(assign({ v: 'x' }), undefined))).toBe('invalid-id')
    expect(codeOf(() => store.remove(undefined))).toBe('invalid-id')
    expect(codeOf(() => store.remove([0, undefined]))).toBe('invalid-id')
    expect(record(store.get(undefined))).toEqual([undefined])
    expect(valuesOf(store)).toEqual(['a'])
  })
})

describe('set and replaceAll', () => {
  it('keep the last of two rows with one id, in the place of the first', () => {
    const rows = [
      { id: 1, v: 1 },
      { id: 2, v: 0 },
      { id: 1, v: 2 },
    ]
    const store = storeOf()
    store.set(rows)
    expect(store.current).toEqual([rows[2], rows[1]])
    expect(storeOf(rows).current).toEqual([rows[2], rows[1]])
  })

  it('store the very row, and are silent when given it again in a list', () => {
    const row = { id: 1 }
    const store = storeOf([row])
    const [seen, events] = [record(store), recordChanges(store)]
    store.set([row])
    store.replaceAll([row])
    expect(store.peek(1)).toBe(row)
    expect([seen.length, events]).toEqual([1, []])
  })

  it('leave a replaced row in its place', () => {
    const store = storeOf(rowsOf('a', 'b', 'c'))
    store.replaceAll([{ id: 9 }, { id: 2 }, { id: 0 }])
    expect(idsOf(store)).toEqual([0, 2, 9])
  })

  it("refuse the store's own array, but take an earlier one", () => {
    const store = storeOf(rowsOf('a', 'b'))
    const snapshot = store.current
    expect(() => store.set(snapshot)).toThrow('update()')
    store.remove(1)
    store.set(snapshot)
    expect(store.size).toBe(2)
  })

  it('take more rows than a call takes arguments', () => {
    const store = storeOf()
    const seen = record(store.query({ sort: ascending }))
    store.set(Array.from({ length: 200_000 }, (_, id) => ({ id, v: -id })))
    store.remove(idsOf(store).slice(2))
    expect(seen.map((rows) => rows.length)).toEqual([0, 200_000, 2])
  })
})

describe('add', () => {
  it('gives a copy of the row a UUID, without randomUUID', () => {
    const randomUUID = jest.spyOn(crypto, 'randomUUID')
    const store = storeOf()
    const row = store.add(Object.freeze({ v: 1 }))
    expect(row.id).toMatch(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/)
    expect(store.peek(row.id)).toBe(row)
    expect(store.add({}).id).not.toBe(row.id)
    expect(randomUUID).not.toHaveBeenCalled()
  })

  it('calls createId only for a row with no id, and refuses a taken id', () => {
    const store = storeOf([], { createId: () => 7 })
    expect([store.add({ id: 0 }).id, store.add({}).id]).toEqual([0, 7])
    expect(codeOf(() => store.add({}))).toBe('duplicate-id')
  })

  it('throws when the id getter reads a field that the row lacks', () => {
    const store = new EntityStore((row) => row.slug)
    expect(store.add({ slug: 'a' })).toEqual({ slug: 'a' })
    expect(codeOf(() => store.add({}))).toBe('invalid-id')
  })
})

describe('update and remove', () => {
  it.each([
    ['an id', 1, [1]],
    ['ids', [2, 0, 0, 99], [0, 2]],
    ['a row', { id: 1 }, [1]],
    ['rows', [{ id: 0 }, { id: 1 }], [0, 1]],
    ['a predicate', (row) => row.v > 10, [1, 2]],
    ['an empty list', [], []],
  ])('take %s as their target', (_, target, hit) => {
    const [updated, removed] = [storeOf(rowsOf(10, 20, 30)), storeOf(rowsOf(10, 20, 30))]
    updated.update((row) => ({ ...row, hits: (row.hits ?? 0) + 1 }), target)
    removed.remove(target)
    expect(idsOf(updated.get((row) => row.hits === 1))).toEqual(hit)
    expect(idsOf(removed)).toEqual([0, 1, 2].filter((id) => !hit.includes(id)))
  })

  it('call and tell nobody for a missing id', () => {
    const store = storeOf(rowsOf('a'))
    const [seen, events, updater] = [record(store), recordChanges(store), jest.fn()]
    store.update(updater, 5)
    store.remove(5)
    expect([updater.mock.calls, seen.length, events]).toEqual([[], 1, []])
  })

  it('re-keys in place, as a removal and an addition', () => {
    const store = storeOf([{ id: 'tmp' }, { id: 1 }])
    const events = recordChanges(store)
    store.update(assign({ id: 7 }), 'tmp')
    expect([idsOf(store), store.has('tmp')]).toEqual([[7, 1], false])
    expect(events).toEqual([
      [
        'local',
        [
          { id: 'tmp', before: { id: 'tmp' } },
          { id: 7, after: { id: 7 } },
        ],
      ],
    ])
    expect(codeOf(() => store.update(assign({ id: 1 }), 7))).toBe('duplicate-id')
    expect(idsOf(store)).toEqual([7, 1])
  })

  it('lets rows shift their ids in one write', () => {
    const store = storeOf(rowsOf('a', 'b'))
    store.update((row) => ({ ...row, id: row.id + 1 }))
    expect(store.current).toEqual([
      { id: 1, v: 'a' },
      { id: 2, v: 'b' },
    ])
  })

  it('change nothing when an updater or predicate throws, or an updater returns nothing', () => {
    const store = storeOf(rowsOf(1, 2))
    const seen = record(store)
    expect(() => store.update((row) => (row.id ? fail() : { ...row, v: 0 }))).toThrow('failed')
    expect(() => store.remove((row) => !row.id || fail())).toThrow('failed')
    expect(codeOf(() => store.update(() => {}))).toBe('invalid-row')
    expect([valuesOf(store), seen.length]).toEqual([[1, 2], 1])
  })

  it('make a write from inside an updater part of the same write', () => {
    const store = storeOf(rowsOf(1, 2, 3))
    const events = recordChanges(store)
    store.update((row) => {
      if (row.id === 0) store.remove(1)
      return { ...row, v: row.v * 10 }
    })
    expect([valuesOf(store), events.length]).toEqual([[10, 30], 1])
  })
})

describe('reads', () => {
  it('wake only the subscribers of the row that was written', () => {
    const store = storeOf(rowsOf('a', 'b'))
    const seen = [0, 1, 2].map((id) => record(store.get(id)))
    store.update(assign({ v: 'x' }), 1)
    store.set({ id: 2, v: 'c' })
    store.remove(2)
    expect(seen.map((rows) => rows.map((row) => row?.v))).toEqual([
      ['a'],
      ['b', 'x'],
      [undefined, 'c', undefined],
    ])
  })

  it('are tracked by Computed, except for peek', () => {
    const store = storeOf()
    const compute = jest.fn(() => `${store.has(1)} ${store.size} ${store.peek(2)?.v}`)
    const seen = record(new Computed(compute))
    store.set({ id: 1 })
    store.set({ id: 2, v: 'a' })
    store.set([{ id: 1 }, { id: 2, v: 'b' }])
    expect(seen).toEqual(['false 0 undefined', 'true 1 undefined', 'true 2 a'])
    expect(compute).toHaveBeenCalledTimes(3)
  })
})

describe('onChange', () => {
  it('reports each write of a batch, in order, until it is removed', () => {
    const store = storeOf()
    const listener = jest.fn()
    const stop = store.onChange(listener)
    batch(() => [1, 2].forEach((id) => store.set({ id })))
    stop()
    store.reset()
    expect(listener.mock.calls).toEqual([1, 2].map((id) => [[{ id, after: { id } }], 'local']))
  })

  it('keeps the order for all listeners when one writes and another throws', () => {
    const store = storeOf()
    store.onChange(([{ id }]) => id === 1 && store.set({ id: 2 }))
    store.onChange(() => fail())
    const events = recordChanges(store)
    expect(() => store.set({ id: 1 })).toThrow('failed')
    expect(events.map(([, [{ id }]]) => id)).toEqual([1, 2])
  })
})

describe('prepare and schema', () => {
  const schema = v.object({
    id: v.number(),
    v: v.pipe(v.string(), v.minLength(1)),
    tags: v.optional(v.array(v.string()), []),
  })

  class Trimmed extends EntityStore {
    prepare(row) {
      return { ...row, v: row.v.trim() }
    }
  }

  it('see every written row, initial ones included', () => {
    const store = new Trimmed((row) => row.id, rowsOf(' a ', 'x'), { schema })
    store.update(assign({ v: ' b ' }), 1)
    store.set({ id: 2, v: ' c ' })
    expect(store.add({ id: 3, v: ' d ' })).toEqual({ id: 3, v: 'd', tags: [] })
    expect(valuesOf(store)).toEqual(['a', 'b', 'c', 'd'])
    expect(codeOf(() => store.set({ id: 4, v: '  ' }))).toBe('invalid-row')
  })

  it('name the row and the field that failed, and write none of the rows', () => {
    const store = storeOf([], { schema })
    expect(() =>
      store.set([
        { id: 1, v: 'a' },
        { id: 2, v: 'b', tags: [3] },
      ]),
    ).toThrow(/Row 2 .*tags: 0: Invalid type/)
    expect(store.size).toBe(0)
  })

  it('refuse an async schema', () => {
    const store = storeOf([], { schema: v.objectAsync({ id: v.number() }) })
    expect(codeOf(() => store.set({ id: 1 }))).toBe('async-callback')
  })
})

describe('a mistake', () => {
  const form = new FormData()
  form.set('v', 'lost')

  it.each([
    [
      'an async predicate to remove by',
      (store) => store.remove(async () => false),
      'async-callback',
    ],
    [
      'an async predicate to query by',
      (store) => store.get(async () => false).current,
      'async-callback',
    ],
    ['an async updater', (store) => store.update(async (row) => row, 0), 'async-callback'],
    ['fields in place of an updater', (store) => store.update({ v: 3 }, 9), 'invalid-argument'],
    ['a list to add', (store) => store.add([{ v: 3 }, { v: 4 }]), 'invalid-row'],
    ['a promise to add', (store) => store.add(Promise.resolve({ v: 3 })), 'async-callback'],
    ['a FormData to add', (store) => store.add(form), 'invalid-row'],
    ['no listener', (store) => store.onChange(), 'invalid-argument'],
    [
      'a promise in place of a save',
      (store) => store.optimistic(() => store.reset(), Promise.resolve()),
      'invalid-argument',
    ],
    ['a field name in place of an id getter', () => new EntityStore('id'), 'invalid-argument'],
  ])('such as %s is refused before anything changes', (_, mistake, code) => {
    const store = storeOf(rowsOf(1, 2))
    const events = recordChanges(store)
    expect(codeOf(() => mistake(store))).toBe(code)
    expect([valuesOf(store), events]).toEqual([[1, 2], []])
  })
})
