import fc from 'fast-check'
import { derived, get, writable } from 'svelte/store'
import {
  batch,
  CollectionStore,
  Computed,
  EntityStore,
  Store,
  tracked,
} from 'svelte-switchyard/core'
import { record } from './support.js'

/** The titles of a store's rows, by way of two `derived` that must agree. */
function titlesOf(rows) {
  const ids = derived(rows, (rows) => rows.map((row) => row.id))
  const byId = derived(rows, (rows) => new Map(rows.map((row) => [row.id, row])))
  return derived([ids, byId], ([ids, byId]) => ids.map((id) => byId.get(id).title).join())
}

function expectWritablesToWork() {
  const other = writable(0)
  const seen = record(other)
  other.set(1)
  expect(seen).toEqual([0, 1])
}

describe("a diamond of Svelte's derived", () => {
  const [a, b] = [
    { id: 1, title: 'a' },
    { id: 2, title: 'b' },
  ]

  it.each([
    ['a Store', () => new Store([a])],
    ['a CollectionStore', () => new CollectionStore([a])],
    ['a CollectionStore of a writable', () => new CollectionStore(writable([a]))],
    ['an EntityStore', () => new EntityStore((row) => row.id, [a])],
  ])('emits once for a write to %s', (_, create) => {
    const store = create()
    const seen = record(titlesOf(store))
    store.set([a, b])
    expect(seen).toEqual(['a', 'a,b'])
    expectWritablesToWork()
  })

  it.each([
    ['in a batch', (write) => batch(write)],
    ["in a Store's subscriber", (write) => whenSet(new Store(false), write)],
    ["in a writable's subscriber", (write) => whenSet(writable(false), write)],
    ["in a derived's subscriber", (write) => whenSet(new Store(false), write, true)],
  ])('emits once for a write made %s', (_, within) => {
    const store = new Store([a])
    const seen = record(titlesOf(new Computed(() => store.get())))
    within(() => store.set([a, b]))
    expect(seen).toEqual(['a', 'a,b'])
  })

  function whenSet(trigger, write, isDerived = false) {
    const store = isDerived ? derived(trigger, (isSet) => isSet) : trigger
    store.subscribe((isSet) => isSet && write())
    trigger.set(true)
  }

  it('emits once for a batch that writes two stores under it', () => {
    const [x, y] = [new Store(0), new Store(0)]
    const sides = [x, y].map((store) => derived(store, (value) => value * 2))
    const seen = record(derived(sides, (values) => values.join()))
    batch(() => [x, y].forEach((store) => store.set(1)))
    expect(seen).toEqual(['0,0', '2,2'])
  })

  it.each([
    ['a subscriber', (store, fail) => store.subscribe(fail)],
    ['a derived', (store, fail) => record(derived(store, fail))],
  ])('is whole when %s beside it throws, and the writer gets the error', (_, attach) => {
    const store = new Store([a])
    attach(store, (rows) => {
      if (rows.length === 2) throw new Error('two')
    })
    const seen = record(titlesOf(store))
    expect(() => store.set([a, b])).toThrow('two')
    store.set([b])
    expect(seen).toEqual(['a', 'a,b', 'b'])
    expectWritablesToWork()
  })
})

it('has a writable that a subscriber sets tell its own at once, where no derived is involved', () => {
  const [store, mirror] = [new Store(0), writable(0)]
  const mirrored = record(mirror)
  const seen = []
  store.subscribe((value) => {
    mirror.set(value)
    seen.push(mirrored.at(-1))
  })
  store.set(1)
  expect(seen).toEqual([0, 1])
})

describe('random graphs', () => {
  const SOURCES = 4
  const inputs = fc.array(fc.nat(), { minLength: 1, maxLength: 3 })
  const node = fc.record({ inputs, isBoxed: fc.boolean() })
  const step = fc.oneof(
    { weight: 3, arbitrary: fc.record({ set: fc.nat(SOURCES - 1), value: fc.nat(3) }) },
    fc.record({ echo: fc.nat(SOURCES - 1), value: fc.nat(3) }),
    { weight: 2, arbitrary: fc.record({ toggle: fc.nat() }) },
  )

  /** All that the functions and subscribers of a graph see, with `create` making its sources. */
  function play(create, nodes, steps) {
    const log = []
    const stores = Array.from({ length: SOURCES }, (_, index) => create(index))
    for (const { inputs, isBoxed } of nodes) {
      const name = stores.length
      const sources = inputs.map((input) => stores[input % name])
      const compute = (values) => {
        log.push(`${name} runs on ${values}`)
        const sum = values.reduce((sum, value) => sum + Number(value), 0) % 3
        // An object always notifies, and a primitive only if it differs.
        return isBoxed ? [sum] : sum
      }
      stores.push(derived(sources, compute))
    }

    const stops = new Map()
    const toggle = (index) => {
      const stop = stops.get(index)
      if (stops.delete(index)) return stop()
      const hear = (value) => log.push(`${index} emits ${value}`)
      stops.set(index, stores[index].subscribe(hear))
    }
    const echoes = writable(undefined)
    echoes.subscribe((step) => step && stores[step.echo].set(step.value))
    toggle(stores.length - 1)
    for (const step of steps) {
      if ('toggle' in step) toggle(step.toggle % stores.length)
      else if ('echo' in step) echoes.set(step)
      else stores[step.set].set(step.value)
      log.push('done')
    }
    return [log, stores.map((store) => get(store))]
  }

  function behindComputed() {
    const store = new Store(0)
    return { set: store.set, subscribe: new Computed(store.get).subscribe }
  }

  it("do over the kit's stores just what they do over writables, call for call", () => {
    const kind = fc.constantFrom(
      () => new Store(0),
      behindComputed,
      () => writable(0),
    )
    const kinds = fc.array(kind, { minLength: SOURCES, maxLength: SOURCES })
    const nodes = fc.array(node, { minLength: 1, maxLength: 8, size: 'max' })
    const steps = fc.array(step, { maxLength: 25, size: 'max' })
    const agrees = (kinds, nodes, steps) => {
      const twin = play(() => writable(0), nodes, steps)
      expect(play((index) => kinds[index](), nodes, steps)).toEqual(twin)
    }
    fc.assert(fc.property(kinds, nodes, steps, agrees), {
      seed: 1,
      numRuns: Number(process.env.MODEL_RUNS ?? 300),
    })
  })

  it('settle on the values of their all-Svelte twin, with kit nodes at any level', () => {
    const nodes = fc.array(fc.record({ inputs, isKit: fc.boolean() }), {
      maxLength: 8,
      size: 'max',
    })
    const write = fc.tuple(fc.nat(SOURCES - 1), fc.nat(3))
    const batches = fc.array(fc.array(write, { maxLength: 3 }), { maxLength: 15, size: 'max' })
    const combine = (values) => values.reduce((sum, value) => sum * 2 + value, 1) % 5
    const settles = (nodes, batches) => {
      const mixed = [new Store(0), writable(0), new Store(0), writable(0)]
      const twin = mixed.map(() => writable(0))
      for (const { inputs, isKit } of nodes) {
        const among = (stores) => inputs.map((input) => stores[input % stores.length])
        const bridges = among(mixed).map(tracked)
        const compute = () => combine(bridges.map((bridge) => bridge.get()))
        mixed.push(isKit ? new Computed(compute) : derived(among(mixed), combine))
        twin.push(derived(among(twin), combine))
      }
      const [seen, expected] = [mixed.map(record), twin.map(record)]
      const latest = (lists) => lists.map((values) => values.at(-1))
      for (const writes of batches) {
        for (const stores of [mixed, twin]) {
          batch(() => writes.forEach(([index, value]) => stores[index].set(value)))
        }
        expect(latest(seen)).toEqual(latest(expected))
      }
    }
    fc.assert(fc.property(nodes, batches, settles), {
      seed: 1,
      numRuns: Number(process.env.MODEL_RUNS ?? 300),
    })
  })
})
