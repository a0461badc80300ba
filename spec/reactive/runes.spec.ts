import { jest } from '@jest/globals'
import { flushSync, tick } from 'svelte'
import { readable, toStore } from 'svelte/store'
import { CollectionStore, Computed, Store, tracked } from 'svelte-switchyard/core'
import { createState, lazyDerived, recordInEffect } from '../stores/fixtures/runes.svelte.js'
import { record } from './support.js'

let warn
beforeEach(() => (warn = jest.spyOn(console, 'warn').mockImplementation(() => {})))
afterEach(() => warn.mockRestore())

function change(state) {
  state.value++
  flushSync()
}

describe('a Computed that reads a rune', () => {
  it.each([
    ['read', (store) => store.get()],
    ['subscribed to', record],
    ['read in an effect', (store) => recordInEffect(store.get)],
  ])('warns once, with the remedy, if the rune changes after it was %s', (_, use) => {
    const [state, count] = [createState(1), new Store(1)]
    const sum = new Computed(() => state.value + count.get())
    use(sum)
    flushSync()
    expect(warn).not.toHaveBeenCalled()
    change(state)
    count.set(2)
    change(state)
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/\.get\(\).*rune.*\$derived/)]])
    expect(sum.get()).toBeGreaterThan(3)
  })

  it('warns of a rune that it reaches through another Computed', () => {
    const state = createState(1)
    const inner = new Computed(() => state.value)
    record(new Computed(() => inner.get()))
    change(state)
    expect(warn.mock.calls).toEqual([[expect.stringContaining('inner.get()')]])
  })

  it('warns of a rune in a branch that only a later run takes', () => {
    const [state, isOn] = [createState(1), new Store(false)]
    record(new Computed(() => isOn.get() && state.value))
    isOn.set(true)
    change(state)
    expect(warn).toHaveBeenCalledTimes(1)
  })

  it('warns of a rune behind a $derived, and of one that made it throw', () => {
    const state = createState(1)
    new Computed(lazyDerived(() => state.value)).get()
    expect(new Computed(() => state.value.missing.field).get).toThrow(TypeError)
    change(state)
    expect(warn).toHaveBeenCalledTimes(2)
  })

  it('follows it through tracked and toStore, in silence', () => {
    const state = createState(1)
    const bridge = tracked(toStore(() => state.value))
    const seen = record(new Computed(() => bridge.get() * 2))
    change(state)
    expect([seen, warn.mock.calls]).toEqual([[2, 4], []])
  })
})

describe('a Computed that reads only stores', () => {
  it('runs once for each change, and never warns', async () => {
    const [count, state] = [new Store(0), createState(1)]
    const compute = jest.fn(() => count.get() * 2)
    const double = new Computed(compute)
    const seen = recordInEffect(() => double.get() + state.value)
    count.set(1)
    await tick()
    change(state)
    expect([seen, compute.mock.calls.length, warn.mock.calls]).toEqual([[1, 3, 4], 2, []])
  })

  it('leaves its inputs unobserved after a plain read', () => {
    const events = []
    const source = readable(1, () => (events.push('start'), () => events.push('stop')))
    const bridge = tracked(source)
    expect(new Computed(() => bridge.get()).get()).toBe(1)
    expect(events).toEqual(['start', 'stop'])
  })
})

it("follows a rune in a CollectionStore's matcher", () => {
  const [list, state] = [new CollectionStore([1, 2, 3]), createState(1)]
  const seen = recordInEffect(lazyDerived(() => list.filter((item) => item > state.value)))
  change(state)
  list.push(4)
  flushSync()
  expect(seen).toEqual([[2, 3], [3], [3, 4]])
})
