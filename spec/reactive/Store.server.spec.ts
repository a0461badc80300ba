import { derived, get } from 'svelte/store'
import { batch, ReadableStore, Store } from 'svelte-switchyard/core'
import { codeOf, record } from './support.js'

describe('Store', () => {
  it('is silent for an equal primitive and always notifies for an object', () => {
    const store = new Store(NaN)
    const seen = record(store)
    const object = {}
    for (const value of [NaN, 0, -0, null, null, object, object]) store.set(value)
    expect(seen).toEqual([NaN, 0, null, object, object])
  })

  it('notifies on refresh, whatever it holds', () => {
    const store = new Store(NaN)
    const seen = record(store)
    store.refresh()
    store.set(NaN)
    expect(seen).toEqual([NaN, NaN])
  })

  it("routes update through a subclass's set, and a detached subscribe through its override", () => {
    class Clamped extends Store {
      subscriptions = 0
      set(value) {
        super.set(Math.min(value, 10))
      }
      subscribe(run) {
        this.subscriptions++
        return super.subscribe(run)
      }
    }
    const store = new Clamped(1)
    store.update((value) => value * 100)
    expect(get({ subscribe: store.subscribe })).toBe(10)
    expect(store.subscriptions).toBe(1)
  })

  it('can back a read-only store of your own', () => {
    class Counter extends ReadableStore {
      constructor() {
        const count = new Store(0)
        super(count)
        this.increment = () => count.update((value) => value + 1)
      }
    }
    const counter = new Counter()
    const seen = record(counter)
    counter.increment()
    expect([seen, counter.current]).toEqual([[0, 1], 1])
  })
})

describe('subscribers', () => {
  it('all run when some throw, and then the first error is rethrown', () => {
    const store = new Store(0)
    for (const message of ['first', 'second']) {
      store.subscribe((value) => {
        if (value === 1) throw new Error(message)
      })
    }
    const seen = record(store)
    expect(() => store.set(1)).toThrow('first')
    store.set(2)
    expect(seen).toEqual([0, 1, 2])
  })

  it('are not kept when their first call throws', () => {
    const store = new Store(0)
    const fail = () => {
      throw new Error('no')
    }
    expect(() => store.subscribe(fail)).toThrow('no')
    expect(() => store.set(1)).not.toThrow()
  })

  it('do not break later writes when one turns out undefined', () => {
    const store = new Store(0)
    store.subscribe(undefined)
    const seen = record(store)
    batch(() => [1, 2].forEach((value) => store.set(value)))
    expect(seen).toEqual([0, 2])
  })

  it('end on the last value when one of them sets the store', () => {
    const store = new Store(0)
    const before = record(store)
    store.subscribe((value) => value > 10 && store.set(10))
    const after = record(store)
    store.set(11)
    expect(before).toEqual([0, 11, 10])
    expect(after).toEqual([0, 10])
  })

  it('may unsubscribe themselves and each other, twice over', () => {
    const store = new Store(0)
    const stop = store.subscribe((value) => {
      if (value) for (const end of [stop, stop, dropped.stop]) end()
    })
    const dropped = record(store)
    const kept = record(store)
    store.set(1)
    store.set(2)
    expect(dropped).toEqual([0])
    expect(kept).toEqual([0, 1, 2])
  })

  it("do not leave Svelte's derived waiting when a change is undone", () => {
    const [a, b] = [new Store(0), new Store(0)]
    a.subscribe(() => a.set(0))
    const seen = record(derived([a, b], ([x, y]) => x + y))
    a.set(1)
    b.set(5)
    expect(seen).toEqual([0, 5])
  })

  it('get an error, not a hang, when they write without end', () => {
    const store = new Store(0)
    store.subscribe((value) => value > 0 && store.set(value + 1))
    const seen = record(store)
    expect(codeOf(() => store.set(1))).toBe('loop')
    store.set(-1)
    expect(seen.at(-1)).toBe(-1)
  })
})

describe('batch', () => {
  it('lets subscribers hear once, at the end of the outermost one', () => {
    const store = new Store(0)
    const seen = record(store)
    const result = batch(() => {
      batch(() => store.set(1))
      store.set(2)
      return [...seen]
    })
    expect(result).toEqual([0])
    expect(seen).toEqual([0, 2])
  })

  it('is silent when a primitive ends where it began', () => {
    const store = new Store(0)
    const seen = record(store)
    batch(() => [1, 0].forEach((value) => store.set(value)))
    expect(seen).toEqual([0])
  })

  it('delivers the writes made before a throw, and rethrows', () => {
    const store = new Store(0)
    const seen = record(store)
    const write = () => {
      store.set(1)
      throw new Error('halfway')
    }
    expect(() => batch(write)).toThrow('halfway')
    expect(seen).toEqual([0, 1])
  })
})
