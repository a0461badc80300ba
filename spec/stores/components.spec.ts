import { jest } from '@jest/globals'
import { fireEvent, render, screen } from '@testing-library/svelte'
import { flushSync, tick } from 'svelte'
import { readable } from 'svelte/store'
import { batch, CollectionStore, Computed, Store, tracked } from 'svelte-switchyard/core'
import Legacy from './fixtures/Legacy.svelte'
import Runes from './fixtures/Runes.svelte'
import {
  createState,
  lazyDerived,
  observedDerived,
  recordInEffect,
} from './fixtures/runes.svelte.js'
import { assign, fail, idsOf, rowsOf, storeOf } from './support.js'

const text = (id) => screen.getByTestId(id).textContent
const type = (label, value) => fireEvent.input(screen.getByLabelText(label), { target: { value } })
const stores = () => ({
  form: new Store({ name: 'Ann' }),
  todos: storeOf([{ id: 1, title: 'Pack' }]),
})

describe('a runes component', () => {
  const show = () => {
    const props = { ...stores(), list: new CollectionStore([{ title: 'Oslo' }]) }
    render(Runes, props)
    return props
  }

  it('binds to a field of a Store and of a CollectionStore item', async () => {
    const { form } = show()
    await type('name', 'Bo')
    await type('first', 'Lima')
    expect([form.get().name, text('greeting'), text('first')]).toEqual(['Bo', 'Hello, Bo', 'Lima'])
  })

  it('follows $query, size, has and current', () => {
    const { todos } = show()
    todos.set({ id: 2, title: 'Go' })
    todos.update(assign({ title: 'Packed', done: true }), 1)
    flushSync()
    expect(text('summary')).toBe('2 true Packed')
    expect(screen.getAllByRole('listitem').map((item) => item.textContent)).toEqual(['Go'])
  })

  it('gets an error that points to update when it assigns to a row', async () => {
    show()
    const onError = jest.fn((event) => event.preventDefault())
    window.addEventListener('error', onError, { once: true })
    await fireEvent.click(screen.getByText('mutate'))
    expect(onError.mock.calls[0][0].error.code).toBe('mutated-value')
  })
})

it('works with $store and bind: in a legacy component', async () => {
  const props = stores()
  render(Legacy, props)
  props.todos.set({ id: 2, done: true })
  await type('name', 'Bo')
  expect(text('summary')).toBe('Bo: 1 of 2')
})

describe('runes', () => {
  it('see a write at once in $derived, also in a batch, a subscriber or a rollback', () => {
    const store = storeOf(rowsOf('a'))
    const count = new Computed(() => store.current.length)
    const read = observedDerived(() => `${count.current} ${idsOf(store)}`)
    store.set({ id: 1 })
    expect(read()).toBe('2 0,1')
    batch(() => {
      store.remove(0)
      expect(read()).toBe('1 1')
      expect(() => store.transaction(() => (store.reset(), fail(`saw ${read()}`)))).toThrow('saw 0')
      expect(read()).toBe('1 1')
    })
    const trigger = new Store(false)
    trigger.subscribe((go) => go && (store.set({ id: 2 }), fail(`saw ${read()}`)))
    expect(() => trigger.set(true)).toThrow('saw 2 1,2')
  })

  it('forget what they read inside a transaction that was taken back', () => {
    const store = storeOf(rowsOf('a'))
    const read = observedDerived(() => store.size)
    expect(() => store.transaction(() => (store.reset(), fail(`saw ${read()}`)))).toThrow('saw 0')
    expect(read()).toBe(1)
  })

  it('do not rerun for a write that left what they read the same', () => {
    const store = storeOf(rowsOf('a', 'b'))
    const first = store.query({ limit: 1 })
    const runs = recordInEffect(() => [store.size, store.has(1), first.current])
    store.update(assign({ v: 'x' }), 1)
    flushSync()
    expect(runs).toHaveLength(1)
  })

  it('do not track writes, or what updaters and subscribers read', () => {
    const [count, store, list, state] = [
      new Store(0),
      storeOf(rowsOf(0)),
      new CollectionStore(),
      createState(1),
    ]
    count.subscribe(() => state.value)
    const runs = recordInEffect(() => {
      count.update((value) => value + state.value)
      store.update((row) => ({ ...row, v: store.size + state.value }))
      list.push(store.peek(0))
    })
    state.value++
    count.set(10)
    store.set({ id: 5 })
    list.set([])
    flushSync()
    expect(runs).toHaveLength(1)
  })

  it('are not seen through a Computed', () => {
    const state = createState(1)
    const computed = new Computed(() => state.value)
    const runs = recordInEffect(() => computed.current)
    state.value++
    flushSync()
    expect(runs).toEqual([1])
  })

  it.each([
    ['a Computed', (read) => new Computed(read)],
    ["a query's options", (read) => storeOf().query(() => ({ limit: read() }))],
  ])('keep a $derived live that first ran inside %s', (_, storeReading) => {
    const count = new Store(1)
    const double = lazyDerived(() => count.current * 2)
    void storeReading(double).current
    const runs = recordInEffect(double)
    count.set(2)
    flushSync()
    expect(runs).toEqual([2, 4])
  })

  it('keep a $derived right after its last effect has gone', async () => {
    const store = storeOf()
    const size = lazyDerived(() => store.size)
    recordInEffect(size).stop()
    for (const id of [1, 2, 3]) {
      store.set({ id })
      expect(size()).toBe(id)
      await tick()
    }
  })

  it('share one subscription among 1,000 readers, and end it after the last', async () => {
    const stop = jest.fn()
    const start = jest.fn((set) => (set('on'), stop))
    const bridge = tracked(readable('off', start))
    const readers = Array.from({ length: 1000 }, () => recordInEffect(() => bridge.current))
    expect([readers.at(-1), start.mock.calls.length]).toEqual([['on'], 1])
    for (const reader of readers) reader.stop()
    await tick()
    expect(stop).toHaveBeenCalledTimes(1)
  })
})
