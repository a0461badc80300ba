import { jest } from '@jest/globals'
import { EntityStore, optimistic, transaction, UndoHistory } from 'svelte-switchyard/core'
import * as v from 'valibot'
import {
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

const FIELDS = { merge: 'fields' }
const edit = (store, fields, options = FIELDS) =>
  pending(store, () => store.update(assign(fields), 1), options)
const todo = { id: 1, title: 'old', done: false }

afterEach(() => jest.restoreAllMocks())

describe('receive', () => {
  it('is a remote write, and no undo step', () => {
    const store = storeOf(rowsOf('a', 'b'))
    const [history, events] = [new UndoHistory(store), recordChanges(store)]
    store.receive({ id: 5 }, { removed: [0] })
    expect([idsOf(store), history.current.canUndo]).toEqual([[1, 5], false])
    expect(events.map(([origin, changes]) => [origin, changes.length])).toEqual([['remote', 2]])
  })

  it('wakes nobody for a row whose content is the same, at any depth', () => {
    const make = () => {
      const row = { id: 1, at: new Date(5), tags: new Set(['a']), by: { ids: [NaN] } }
      return Object.assign(row, { self: row })
    }
    const store = storeOf([make()])
    const [stored, seen, events] = [store.peek(1), record(store.get(1)), recordChanges(store)]
    store.receive([make()], { replace: true })
    expect(store.peek(1)).toBe(stored)
    expect([seen.length, events]).toEqual([1, []])
  })

  class Hidden {
    #value
    unit = 'm'
    constructor(value) {
      this.#value = value
    }
    get value() {
      return this.#value
    }
  }
  it.each([
    ['a date', new Date(1), new Date(2)],
    ['a list for an object', [], {}],
    ['a missing field', { a: undefined }, { b: undefined }],
    ['a map', new Map([[1, 1]]), new Map([[1, 2]])],
    ['bytes', Uint8Array.of(1), Uint8Array.of(2)],
    ['private state', new Hidden(1), new Hidden(2)],
  ])('sees a change in %s', (_, before, after) => {
    const store = storeOf(rowsOf(before))
    store.receive(rowsOf(after))
    expect(store.peek(0).v).toBe(after)
  })

  it.each([
    ['confirm', ['mine', 'added']],
    ['reject', ['theirs', 'theirs']],
  ])('goes under a pending edit, removal and addition, up to their %s', async (end, values) => {
    const store = storeOf(rowsOf('a', 'b', 'dropped'))
    const write = pending(store, () => {
      store.set([...rowsOf('mine'), { id: 7, v: 'added' }])
      store.remove(1)
    })
    store.receive(rowsOf('theirs', 'theirs'), { replace: true })
    expect(valuesOf(store)).toEqual(['mine', 'added'])
    await write[end]()
    expect(valuesOf(store)).toEqual(values)
  })

  it('writes nothing if one row or id is bad, or inside another write', () => {
    const store = storeOf(rowsOf('a'))
    expect([
      codeOf(() => store.receive([{ id: 1 }, {}])),
      codeOf(() => store.receive(undefined)),
      codeOf(() => store.receive({ id: 1 }, { removed: 0 })),
      codeOf(() => store.receive({ id: 1 }, { removed: [{ id: 0 }] })),
      codeOf(() => transaction(() => store.receive({ id: 1 }))),
    ]).toEqual(['invalid-id', 'invalid-row', 'invalid-argument', 'invalid-id', 'in-transaction'])
    expect(idsOf(store)).toEqual([0])
  })

  it('is not taken back by the undo of an earlier step', () => {
    const store = storeOf([todo, { id: 2, v: 0 }])
    const history = new UndoHistory(store)
    store.update((row) => (row.id === 1 ? { ...row, title: 'new' } : { ...row, v: 1 }))
    store.receive({ ...todo, title: 'new', done: true }, { removed: [2] })
    history.undo()
    expect(store.current).toEqual([{ ...todo, done: true }])
    history.redo()
    expect(store.current).toEqual([{ id: 1, title: 'new', done: true }])
  })
})

describe("merge: 'fields'", () => {
  it.each([
    ['rename reject', 'tick confirm'],
    ['tick confirm', 'rename reject'],
  ])('drops a refused title and keeps an accepted tick, as %s, %s', async (...order) => {
    const store = storeOf([todo])
    const writes = { rename: edit(store, { title: 'new' }), tick: edit(store, { done: true }) }
    for (const [name, end] of order.map((step) => step.split(' '))) await writes[name][end]()
    expect(store.current).toEqual([{ ...todo, done: true }])
  })

  it('shows received fields beside pending ones, and wakes nobody at the confirmation', async () => {
    const store = storeOf([todo])
    const write = edit(store, { title: 'mine' })
    store.receive({ ...todo, title: 'theirs', done: true })
    const seen = record(store.get(1))
    await write.confirm()
    expect(seen).toEqual([{ id: 1, title: 'mine', done: true }])
  })

  it('spares the fields that a later update changed, and a row that was set', async () => {
    const store = storeOf([todo])
    const first = edit(store, { title: 'refused', done: true, extra: 1 })
    store.update(assign({ title: 'later' }), 1)
    await first.reject()
    expect(store.peek(1)).toStrictEqual({ ...todo, title: 'later' })

    const second = edit(store, { done: true })
    store.set({ ...store.peek(1) })
    await second.reject()
    expect(store.peek(1).done).toBe(true)
  })

  it('passes a merged row through prepare, and takes no copied list for a change', async () => {
    const schema = v.object({
      id: v.number(),
      a: v.array(v.number()),
      b: v.number(),
      n: v.number(),
    })
    class Counted extends EntityStore {
      prepare(row) {
        return { ...row, n: row.a.length + row.b }
      }
    }
    const store = new Counted((row) => row.id, [{ id: 1, a: [], b: 0 }], { schema })
    const refused = edit(store, { a: [1] })
    edit(store, { b: 10 })
    await refused.reject()
    expect(store.peek(1)).toEqual({ id: 1, a: [], b: 10, n: 10 })
  })

  it('shows the row as it was written, with a warning, if the merged one is not valid', async () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
    const isInOrder = v.check(({ from, to }) => from <= to)
    const schema = v.pipe(v.looseObject({}), isInOrder)
    const store = storeOf([{ id: 1, from: 0, to: 1 }], { schema })
    const refused = edit(store, { to: 9 })
    edit(store, { from: 5 })
    await refused.reject()
    expect([store.peek(1), warn.mock.calls.length]).toEqual([{ id: 1, from: 5, to: 9 }, 1])
  })

  it('keeps a field named __proto__ a field', async () => {
    const store = storeOf([todo])
    const refused = edit(store, { title: 'new' })
    edit(store, JSON.parse('{"__proto__": {"admin": true}}'))
    await refused.reject()
    expect([Object.hasOwn(store.peek(1), '__proto__'), store.peek(1).admin]).toEqual([
      true,
      undefined,
    ])
  })

  it.each([{ merge: 'deep' }, 'fields'])('refuses the options %p', (options) => {
    expect(codeOf(() => storeOf().optimistic(fail, fail, options))).toBe('invalid-argument')
  })
})

describe('a write across stores', () => {
  it('is whole for subscribers, and taken back in all if it throws', () => {
    const [a, b] = [storeOf(), storeOf()]
    const sizes = []
    a.subscribe(() => sizes.push([a.size, b.size]))
    const addToBoth = () => [a, b].map((store) => store.add({}))
    transaction(addToBoth)
    expect(() => transaction(() => [a.transaction(addToBoth), fail()])).toThrow('failed')
    expect([sizes, a.size, b.size]).toEqual([
      [
        [0, 0],
        [1, 1],
      ],
      1,
      1,
    ])
  })

  it("is not made by a store's own transaction", () => {
    const [a, b] = [storeOf(), storeOf()]
    const addToBoth = () => transaction(() => [a.add({}), b.add({})])
    expect(() => a.transaction(() => [addToBoth(), fail()])).toThrow('failed')
    expect([a.size, b.size]).toEqual([0, 1])
  })

  it('is rolled back in all at once', async () => {
    const [a, b] = [storeOf(rowsOf(1)), storeOf()]
    const write = pending({ optimistic }, () => [a.remove(0), b.add({ id: 0 })])
    const sizes = []
    a.subscribe(() => sizes.push(`${a.size}${b.size}`))
    await write.reject()
    expect(sizes).toEqual(['01', '10'])
  })

  it('refuses an async function, and an optimistic write inside any other', () => {
    const store = storeOf()
    expect(codeOf(() => transaction(async () => store.add({})))).toBe('async-callback')
    expect(codeOf(() => store.transaction(() => void optimistic(fail, fail)))).toBe(
      'in-transaction',
    )
    expect(store.size).toBe(0)
  })
})

describe('UndoHistory', () => {
  it('ends on the first value after a redo over a pending write', async () => {
    const store = storeOf([{ id: 1, v: 0 }])
    const history = new UndoHistory(store)
    store.update(assign({ v: 1 }))
    history.undo()
    const write = edit(store, { v: 2 }, {})
    history.redo()
    await write.confirm()
    while (history.undo());
    expect(valuesOf(store)).toEqual([0])
  })

  it('forgets all steps at clear, pending ones too, and goes on recording', async () => {
    const store = storeOf([todo])
    const history = new UndoHistory(store)
    store.add({ id: 2 })
    const write = edit(store, { done: true })
    history.clear()
    await write.confirm()
    expect(history.current).toEqual({ canUndo: false, canRedo: false })
    store.remove(2)
    expect([history.undo(), history.undo(), idsOf(store)]).toEqual([true, false, [1, 2]])
  })

  it('records a write that was pending before it was made', async () => {
    const store = storeOf([todo])
    const write = edit(store, { done: true })
    const history = new UndoHistory(store)
    await write.confirm()
    expect([history.undo(), store.current]).toEqual([true, [todo]])
  })
})
