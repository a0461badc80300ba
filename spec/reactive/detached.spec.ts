import { get } from 'svelte/store'
import { CollectionStore, Computed, PersistedStore, Store } from 'svelte-switchyard/core'
import { MemoryStorage } from '../persist/support.js'
import { record } from './support.js'

const kinds = [
  ['Store', Store, () => [[1]]],
  ['CollectionStore', CollectionStore, () => [[1]]],
  ['PersistedStore', PersistedStore, () => ['k', [1], { storage: new MemoryStorage() }]],
] as const

describe.each(kinds)('the methods of a %s', (_, Base, args) => {
  it('work detached', () => {
    const { subscribe, get, set, update } = new Base(...args())
    const seen = record({ subscribe })
    set([2])
    update((items) => [...items, 3])
    expect([seen, get()]).toEqual([
      [[1], [2], [2, 3]],
      [2, 3],
    ])
  })

  it("go through a subclass's override, which can call super", () => {
    class Doubled extends Base {
      #factor = 2
      set(items) {
        super.set(items.map((item) => item * this.#factor))
      }
    }
    const { get, set, update } = new Doubled(...args())
    set([2])
    update((items) => [...items, 1])
    expect(get()).toEqual([8, 2])
  })

  it("give way to a subclass's field", () => {
    class Reversed extends Base {
      set = (items) => super.set([...items].reverse())
      get = 'its own'
    }
    const store = new Reversed(...args())
    const { update } = store
    update((items) => [...items, 2])
    expect([store.current, store.get]).toEqual([[2, 1], 'its own'])
  })

  it("give way to a subclass's accessor, which is not called before its fields exist", () => {
    class Guarded extends Base {
      #isLocked = true
      #subscribe = (run) => super.subscribe(run)
      get set() {
        return this.#isLocked ? () => {} : (items) => super.set(items)
      }
      get subscribe() {
        return this.#subscribe
      }
      unlock() {
        this.#isLocked = false
      }
    }
    const store = new Guarded(...args())
    store.update(() => [2])
    expect(get(store)).toEqual([1])
    store.unlock()
    store.update(() => [3])
    expect(get(store)).toEqual([3])
  })

  it('add only subscribe to a spread of the store', () => {
    expect(Object.keys({ ...new Base(...args()) })).toEqual(['subscribe'])
  })
})

it("detaches a Computed's get, and a Store's refresh", () => {
  const items = [1]
  const store = new Store(items)
  const { refresh } = store
  const { get } = new Computed(() => store.get().length)
  expect(get()).toBe(1)
  items.push(2)
  refresh()
  expect(get()).toBe(2)
})

it("detaches a CollectionStore's edits", () => {
  const { push, move, setItem, remove, map, filter, reject, find, get } = new CollectionStore()
  for (const n of [1, 2, 3, 4, 5]) push({ n })
  move(0, 4)
  setItem({ n: 2 }, { n: 6 })
  remove({ n: 3 })
  map(({ n }) => ({ n: n * 10 }), true)
  filter(({ n }) => n > 10, true)
  reject({ n: 40 }, true)
  expect([get(), find(1)]).toEqual([[{ n: 60 }, { n: 50 }], { n: 50 }])
})
