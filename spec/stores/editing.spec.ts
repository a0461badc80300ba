import { jest } from '@jest/globals'
import { fireEvent, render, screen } from '@testing-library/svelte'
import { flushSync } from 'svelte'
import { EditableRow, EntityIndex, EntityStore, Store, UndoHistory } from 'svelte-switchyard/core'
import Editing from './fixtures/Editing.svelte'
import { createState, lazyDerived } from './fixtures/runes.svelte.js'
import { assign, codeOf, fail, pending, record, rowsOf, storeOf, valuesOf } from './support.js'

class Todos extends EntityStore {
  prepare(todo) {
    if (todo.locked) fail('A todo cannot be locked')
    return { locked: false, done: false, ...todo, title: todo.title.trim() }
  }
}

function show() {
  const rows = ['a', 'b', 'a'].map((list, id) => ({ id, list, title: 'Go', place: { street: '' } }))
  const todos = new Todos((todo) => todo.id, rows)
  return { todos, ...render(Editing, { todos, list: 'a' }) }
}

const input = (label) => screen.getByLabelText(label)
const type = (label, value) => fireEvent.input(input(label), { target: { value } })
const tick = (label) => fireEvent.click(input(label))

async function errorOf(action) {
  const onError = jest.fn((event) => event.preventDefault())
  window.addEventListener('error', onError, { once: true })
  await action()
  return onError.mock.calls[0][0].error
}

afterEach(() => jest.restoreAllMocks())

describe('EditableRow', () => {
  it('makes each bound change an update, and changes no stored row in place', async () => {
    const { todos } = show()
    const history = new UndoHistory(todos)
    const before = todos.peek(1)
    await type('street', 'High St')
    expect([before.place, todos.peek(1).place]).toEqual([{ street: '' }, { street: 'High St' }])
    history.undo()
    flushSync()
    expect(input('street').value).toBe('')
  })

  it('lets a space be typed into a field that the store trims', async () => {
    const { todos } = show()
    await type('title', 'Go ')
    expect([input('title').value, todos.peek(1).title]).toEqual(['Go ', 'Go'])
    await type('title', 'Go on')
    expect(todos.peek(1).title).toBe('Go on')
  })

  it('throws for a change that the store refuses, and shows the row as it is', async () => {
    const { todos } = show()
    expect((await errorOf(() => tick('locked'))).message).toBe('A todo cannot be locked')
    await type('street', 'High St')
    expect([input('locked').checked, todos.peek(1).place.street]).toEqual([false, 'High St'])
  })

  it('writes only the fields that were changed in its copy', async () => {
    const store = storeOf([{ id: 1, a: 0, b: 0, c: 0 }])
    const { get, set } = new EditableRow(store, 1)
    const copy = get()
    store.update(assign({ b: 1 }))
    const write = pending(store, () => store.update(assign({ c: 1 })), { merge: 'fields' })
    set(Object.assign(copy, { a: 1 }))
    await write.reject()
    expect(store.current).toEqual([{ id: 1, a: 1, b: 1, c: 0 }])
  })

  it('writes a copy that is changed and set again, even back to what it was', () => {
    const store = storeOf(rowsOf(1))
    const editable = new EditableRow(store, 0)
    const copy = editable.get()
    for (const v of [2, 1]) editable.set(Object.assign(copy, { v }))
    expect(valuesOf(store)).toEqual([1])
  })

  it('copies typed arrays and URLs, and writes them only when they have changed', () => {
    const row = { id: 0, bytes: new Uint8Array(1), url: new URL('https://example.com/a') }
    const store = storeOf([row])
    const editable = new EditableRow(store, 0)
    const copy = editable.get()
    copy.url.pathname = '/b'
    editable.set(copy)
    expect([row.url.pathname, store.peek(0).url.pathname]).toEqual(['/a', '/b'])
    expect(store.peek(0).bytes).toBe(row.bytes)
    copy.bytes[0] = 9
    editable.set(copy)
    expect([row.bytes[0], store.peek(0).bytes[0]]).toEqual([0, 9])
  })

  it('copies dates, maps and instances, and follows a new id', () => {
    class Row {
      id = 1
      at = new Date(0)
      marks = new Map([['a', { n: 0 }]])
      get label() {
        return `row ${this.id}`
      }
    }
    const store = storeOf([new Row()])
    const [before, row] = [store.peek(1), new EditableRow(store, 1)]
    row.update((copy) => {
      copy.at.setTime(5)
      copy.marks.get('a').n++
      return Object.assign(copy, { id: 2 })
    })
    const summary = ({ label, at, marks }) => [label, at.getTime(), marks.get('a').n]
    expect([before, store.peek(2), row.current].map(summary)).toEqual([
      ['row 1', 0, 0],
      ['row 2', 5, 1],
      ['row 2', 5, 1],
    ])
  })

  it('is undefined while there is no row, and does not bring one back', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
    const store = storeOf(rowsOf('a'))
    const row = new EditableRow(store, 0)
    const seen = record(row)
    store.remove(0)
    row.set(seen[0])
    expect([seen.at(-1), store.size, warn.mock.calls.length]).toEqual([undefined, 0, 1])
  })

  it('refuses what is no store, no id or no row', () => {
    const store = storeOf(rowsOf('a'))
    expect([
      codeOf(() => new EditableRow(store.get(0), 0)),
      codeOf(() => new EditableRow(store, store.peek(0))),
      codeOf(() => new EditableRow(store, 0).set(undefined)),
    ]).toEqual(['invalid-argument', 'invalid-id', 'invalid-row'])
  })
})

it.each(['row 0', 'stored'])('points to EditableRow when %s is bound in place', async (label) => {
  show()
  const { code, message } = await errorOf(() => tick(label))
  expect([code, message]).toEqual(['mutated-value', expect.stringContaining('EditableRow')])
})

describe('a rune that is read', () => {
  it('by a predicate is followed', async () => {
    const { todos, rerender } = show()
    await rerender({ list: 'b' })
    expect(screen.getByTestId('listed').textContent).toBe('1')
    todos.update(assign({ list: 'b' }), 2)
    todos.remove(1)
    flushSync()
    expect(screen.getByTestId('listed').textContent).toBe('2')
  })

  it('by a predicate is followed with no warning, if it is derived from a store', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
    const [store, chosen] = [storeOf(rowsOf(1, 2)), new Store(1)]
    const wanted = lazyDerived(() => chosen.current)
    const ids = record(store.get((row) => row.v === wanted()).ids)
    for (const v of [2, 1, 2]) {
      chosen.set(v)
      store.update(assign({ at: v }))
      flushSync()
    }
    expect([ids.at(-1), warn.mock.calls]).toEqual([[1], []])
  })

  it('by the key getter of an index is followed', () => {
    const store = storeOf(rowsOf(1, 2, 3))
    const divisor = createState(2)
    const index = new EntityIndex(store, (row) => row.v % divisor.value)
    const [ids, counts, unobserved] = [record(index.get(1).ids), record(index.counts), index.get(0)]
    expect(valuesOf(unobserved)).toEqual([2])
    divisor.value = 3
    flushSync()
    expect([ids.at(-1), counts.at(-1).size, valuesOf(unobserved)]).toEqual([[0], 3, [3]])
    divisor.value = 1
    flushSync()
    expect([ids.at(-1), valuesOf(unobserved)]).toEqual([[], [1, 2, 3]])
  })

  it('by a sort or a sum is followed', () => {
    const store = storeOf(rowsOf(1, 2))
    const factor = createState(1)
    const ids = record(store.query({ sort: (a, b) => factor.value * (a.v - b.v) }).ids)
    const sums = record(new EntityIndex(store, () => 'all').sum((row) => row.v * factor.value))
    factor.value = -1
    flushSync()
    expect([ids.at(-1), sums.at(-1).get('all')]).toEqual([[1, 0], -3])
  })
})

describe('a $state proxy', () => {
  it.each([
    ['set', (store, draft) => store.set(draft)],
    ['set of its spread', (store, draft) => store.set({ ...draft })],
    ['a map in a row', (store, draft) => store.set({ id: 0, v: new Map([[0, draft.v]]) })],
    ['update', (store, draft) => store.update(() => draft)],
    ['receive', (store, draft) => store.receive([draft])],
  ])('is copied by %s, each time', (_, write) => {
    const store = storeOf(rowsOf([]))
    const draft = createState({ id: 0, v: ['first'] }).value
    const stored = () => valuesOf(store).map((v) => [...(v.get?.(0) ?? v)])
    write(store, draft)
    draft.v[0] = 'second'
    expect(stored()).toEqual([['first']])
    write(store, draft)
    expect(stored()).toEqual([['second']])
  })

  it('is copied by the constructor and by add', () => {
    const drafts = createState(rowsOf('a', 'b')).value
    const store = storeOf([drafts[0]])
    store.add(drafts[1])
    for (const draft of drafts) draft.v = 'typed'
    expect(valuesOf(store)).toEqual(['a', 'b'])
  })
})

it('a query of a $state list of ids follows that list, and one of a plain list does not', () => {
  const store = storeOf(rowsOf('a', 'b', 'c'))
  const lists = [createState([1]).value, [1]]
  const seen = lists.map((ids) => record(store.get(ids).ids))
  for (const id of [0, 2]) {
    for (const ids of lists) ids.unshift(id)
    flushSync()
  }
  store.remove(0)
  expect(seen).toEqual([[[1], [0, 1], [2, 0, 1], [2, 1]], [[1]]])
})
