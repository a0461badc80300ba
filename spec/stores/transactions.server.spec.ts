import { jest } from '@jest/globals'
import { UndoHistory } from 'svelte-switchyard/core'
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

describe('transaction', () => {
  it('is one write, with its net changes, and gives its result', () => {
    const store = storeOf(rowsOf('a'))
    const [seen, events] = [record(store), recordChanges(store)]
    const result = store.transaction(() => {
      store.update(assign({ v: 'b' }), 0)
      store.update(assign({ v: 'c' }), 0)
      store.remove(store.add({}))
      return store.size
    })
    expect([result, seen.length]).toEqual([1, 2])
    expect(events).toEqual([
      ['local', [{ id: 0, before: { id: 0, v: 'a' }, after: { id: 0, v: 'c' } }]],
    ])
  })

  it('leaves no trace when it throws, even in a query that was read inside it', () => {
    const store = storeOf(rowsOf('a', 'b'))
    const [seen, events] = [record(store), recordChanges(store)]
    const attempt = () => {
      store.remove(0)
      fail(`saw ${idsOf(store)}`)
    }
    expect(() => store.transaction(attempt)).toThrow('saw 1')
    expect([seen.length, events]).toEqual([1, []])
    expect(store.current).toBe(seen[0])
  })

  it('takes back only an inner transaction whose error is caught', () => {
    const store = storeOf()
    store.transaction(() => {
      store.set({ id: 1 })
      expect(() => store.transaction(() => (store.reset(), fail()))).toThrow('failed')
      store.set({ id: 2 })
    })
    expect(idsOf(store)).toEqual([1, 2])
  })

  it('does not take a row with a field named then for a promise', () => {
    const rule = { id: 1, when: 'rain', then: 'stay in' }
    const store = storeOf()
    expect(store.transaction(() => store.add(rule))).toBe(rule)
  })

  it('refuses an async function, and an optimistic write or undo inside it', () => {
    const store = storeOf()
    const history = new UndoHistory(store)
    expect(codeOf(() => store.transaction(async () => store.set({ id: 1 })))).toBe('async-callback')
    expect(codeOf(() => store.transaction(() => void store.optimistic(fail, fail)))).toBe(
      'in-transaction',
    )
    expect(codeOf(() => store.transaction(history.undo))).toBe('in-transaction')
    expect(store.size).toBe(0)
  })
})

describe('optimistic', () => {
  const write = (store, v) => pending(store, () => store.update(assign({ v }), 0))

  it("applies at once, and then confirms and gives save's result", async () => {
    const store = storeOf()
    const events = recordChanges(store)
    const saving = store.optimistic(
      () => store.set({ id: 1 }),
      async () => 'saved',
    )
    expect(store.size).toBe(1)
    expect(await saving).toBe('saved')
    expect(events).toEqual(
      ['optimistic', 'confirm'].map((origin) => [origin, [{ id: 1, after: { id: 1 } }]]),
    )
  })

  it.each([
    ['rejects', async () => fail('offline')],
    ['throws', () => fail('offline')],
  ])('puts rows back in their places and rejects when save %s', async (_, save) => {
    const store = storeOf(rowsOf('a', 'b', 'c'))
    const events = recordChanges(store)
    await expect(
      store.optimistic(() => store.replaceAll([{ id: 1 }, { id: 9 }]), save),
    ).rejects.toThrow('offline')
    expect(store.current).toEqual(rowsOf('a', 'b', 'c'))
    expect(events.map(([origin]) => origin)).toEqual(['optimistic', 'rollback'])
  })

  it('does not save when the write itself throws', async () => {
    const store = storeOf()
    const save = jest.fn()
    await expect(store.optimistic(() => (store.set({ id: 1 }), fail()), save)).rejects.toThrow(
      'failed',
    )
    expect([store.size, save.mock.calls]).toEqual([0, []])
  })

  it('takes the write back and does not save when a subscriber throws at it', async () => {
    const store = storeOf()
    const save = jest.fn()
    store.subscribe((rows) => rows.length && fail('subscriber'))
    await expect(store.optimistic(() => store.set({ id: 1 }), save)).rejects.toThrow('subscriber')
    expect([store.size, save.mock.calls]).toEqual([0, []])
  })

  it('keeps the write, and rejects, when a listener throws at its confirmation', async () => {
    const store = storeOf()
    store.onChange((_, origin) => origin === 'confirm' && fail('listener'))
    const outcome = await pending(store, () => store.set({ id: 1 })).confirm()
    expect([outcome.message, store.size]).toEqual(['listener', 1])
  })

  it('spares rows that were written or removed since', async () => {
    const store = storeOf(rowsOf('a', 'b', 'c'))
    const all = pending(store, () => store.update(assign({ v: 'draft' })))
    store.update(assign({ v: 'later' }), 0)
    store.remove(1)
    await all.reject()
    expect(valuesOf(store)).toEqual(['later', 'c'])
  })

  it.each([
    ['first reject', 'second reject', 'second', 'base'],
    ['second reject', 'first reject', 'first', 'base'],
    ['first confirm', 'second reject', 'second', 'first'],
    ['second reject', 'first confirm', 'first', 'first'],
    ['first reject', 'second confirm', 'second', 'second'],
    ['second confirm', 'first reject', 'second', 'second'],
    ['second confirm', 'first confirm', 'second', 'second'],
  ])('settles two writes to one row as %s, %s', async (one, other, between, end) => {
    const store = storeOf(rowsOf('base'))
    const writes = { first: write(store, 'first'), second: write(store, 'second') }
    const shown = []
    for (const [name, outcome] of [one.split(' '), other.split(' ')]) {
      await writes[name][outcome]()
      shown.push(store.peek(0).v)
    }
    expect(shown).toEqual([between, end])
  })

  it.each([
    ['confirm', ['draft', 'base']],
    ['reject', ['base']],
  ])(
    'leaves undo only the values that were real, after a later write and a %s',
    async (outcome, expected) => {
      const store = storeOf(rowsOf('base'))
      const history = new UndoHistory(store)
      const draft = write(store, 'draft')
      expect(history.current.canUndo).toBe(false)
      store.update(assign({ v: 'later' }), 0)
      await draft[outcome]()
      const shown = []
      while (history.undo()) shown.push(store.peek(0).v)
      expect(shown).toEqual(expected)
    },
  )

  it('rolls back a row that was set to itself since, though the schema copies rows', async () => {
    const store = storeOf(rowsOf(1, 2), { schema: v.object({ id: v.number(), v: v.number() }) })
    const write = pending(store, () => store.update(assign({ v: 9 }), 0))
    store.replaceAll(store.current.slice(0, 1))
    await write.reject()
    expect(valuesOf(store)).toEqual([1])
  })
})

describe('UndoHistory', () => {
  it('undoes and redoes a whole write, keeping insertion order', () => {
    const store = storeOf(rowsOf('a', 'b', 'c'))
    const history = new UndoHistory(store)
    const [states, events] = [record(history), recordChanges(store)]
    store.remove([0, 1])
    history.undo()
    expect(idsOf(store)).toEqual([0, 1, 2])
    history.redo()
    expect(idsOf(store)).toEqual([2])
    expect(events.map(([origin]) => origin)).toEqual(['local', 'undo', 'undo'])
    expect(states.map(({ canUndo, canRedo }) => [canUndo, canRedo])).toEqual([
      [false, false],
      [true, false],
      [false, true],
      [true, false],
    ])
  })

  it('keeps no more than its limit, and drops what was undone at a new write', () => {
    const store = storeOf()
    const history = new UndoHistory(store, { limit: 2 })
    for (const id of [1, 2, 3]) store.set({ id })
    expect([history.undo(), history.undo(), history.undo()]).toEqual([true, true, false])
    store.set({ id: 4 })
    expect([history.redo(), idsOf(store)]).toEqual([false, [1, 4]])
  })

  it("works detached, through a subclass's override", () => {
    class Logged extends UndoHistory {
      log = []
      undo() {
        this.log.push('undo')
        return super.undo()
      }
    }
    const store = storeOf()
    const { undo, redo, log } = new Logged(store)
    store.set({ id: 1 })
    undo()
    expect([store.size, log]).toEqual([0, ['undo']])
    redo()
    expect(store.size).toBe(1)
  })

  it('records nothing once destroyed', () => {
    const store = storeOf()
    const history = new UndoHistory(store)
    store.set({ id: 1 })
    history.destroy()
    store.set({ id: 2 })
    expect(history.current).toEqual({ canUndo: false, canRedo: false })
  })

  it('takes a pending write back along with an older step on its row, and redoes both', async () => {
    const store = storeOf(rowsOf(0, 0))
    const edits = new UndoHistory(store)
    store.update(assign({ v: 1 }), 0)
    const write = pending(store, () => store.update(assign({ v: 2 })))
    edits.undo()
    await write.confirm()
    expect(valuesOf(store)).toEqual([0, 2])

    edits.undo()
    expect([valuesOf(store), edits.current.canUndo]).toEqual([[0, 0], false])
    edits.redo()
    edits.redo()
    expect(valuesOf(store)).toEqual([2, 2])
  })

  it('does not bring back an undone step through a write that was pending over it', async () => {
    const store = storeOf(rowsOf(0, 0))
    const edits = new UndoHistory(store)
    store.update(assign({ v: 1 }), 0)
    const write = pending(store, () => store.update(assign({ v: 2 }), 0))
    edits.undo()
    store.update(assign({ v: 3 }), 1)
    await write.confirm()
    while (edits.undo());
    expect(valuesOf(store)).toEqual([0, 0])
  })
})
