// conditions: browser
import assert from 'node:assert/strict'
import { computed, effect, signal } from 'alien-signals'
import { Computed, Store } from '../../dist/core.js'
import { goal, OURS, race, report } from './measure.js'

const WIDTH = 1000
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

// Each graph is written out for each library. Shared code would put an adapter in the hot path,
// and would mix the two libraries' shapes at each call site.
const graphs = {
  diamond: {
    expected: (n) => 5 * n + 1,
    [OURS](see) {
      const source = new Store(0)
      const left = new Computed(() => source.get() * 2)
      const right = new Computed(() => source.get() * 3 + 1)
      new Computed(() => left.get() + right.get()).subscribe(see)
      return (n) => source.set(n)
    },
    'alien-signals'(see) {
      const source = signal(0)
      const left = computed(() => source() * 2)
      const right = computed(() => source() * 3 + 1)
      const sum = computed(() => left() + right())
      effect(() => see(sum()))
      return (n) => source(n)
    },
  },
  'chain of 1,000': {
    expected: (n) => n + WIDTH,
    [OURS](see) {
      const source = new Store(0)
      const extend = (previous) => new Computed(() => previous.get() + 1)
      times(WIDTH, () => 0)
        .reduce(extend, source)
        .subscribe(see)
      return (n) => source.set(n)
    },
    'alien-signals'(see) {
      const source = signal(0)
      const extend = (previous) => computed(() => previous() + 1)
      const last = times(WIDTH, () => 0).reduce(extend, source)
      effect(() => see(last()))
      return (n) => source(n)
    },
  },
  'fan-out of 1,000': {
    subscribers: WIDTH,
    expected: (n) => n * WIDTH + (WIDTH * (WIDTH - 1)) / 2,
    [OURS](see) {
      const source = new Store(0)
      times(WIDTH, (index) => new Computed(() => source.get() + index).subscribe(see))
      return (n) => source.set(n)
    },
    'alien-signals'(see) {
      const source = signal(0)
      for (const leaf of times(WIDTH, (index) => computed(() => source() + index)))
        effect(() => see(leaf()))
      return (n) => source(n)
    },
  },
  'fan-in of 1,000': {
    expected: (n) => n,
    [OURS](see) {
      const sources = times(WIDTH, () => new Store(0))
      new Computed(() => sources.reduce((sum, source) => sum + source.get(), 0)).subscribe(see)
      return (n) => sources[n % WIDTH].set(Math.ceil(n / WIDTH))
    },
    'alien-signals'(see) {
      const sources = times(WIDTH, () => signal(0))
      const total = computed(() => sources.reduce((sum, source) => sum + source(), 0))
      effect(() => see(total()))
      return (n) => sources[n % WIDTH](Math.ceil(n / WIDTH))
    },
  },
  'source, 1,000 nodes over it, and their sum': {
    expected: (n) => n * WIDTH + (WIDTH * (WIDTH - 1)) / 2,
    [OURS](see) {
      const source = new Store(0)
      const nodes = times(WIDTH, (index) => new Computed(() => source.get() + index))
      new Computed(() => nodes.reduce((sum, node) => sum + node.get(), 0)).subscribe(see)
      return (n) => source.set(n)
    },
    'alien-signals'(see) {
      const source = signal(0)
      const nodes = times(WIDTH, (index) => computed(() => source() + index))
      const total = computed(() => nodes.reduce((sum, node) => sum + node(), 0))
      effect(() => see(total()))
      return (n) => source(n)
    },
  },
}

/** Checks each write: the subscribers are called once each, with values that add up right. */
function contender(build, expected, subscribers) {
  const tally = { writes: 0, calls: 0, sum: 0, wrong: 0 }
  const write = build((value) => {
    tally.calls++
    tally.sum += value
  })
  return {
    run() {
      tally.calls = tally.sum = 0
      write(++tally.writes)
      if (tally.calls !== subscribers || tally.sum !== expected(tally.writes)) tally.wrong++
    },
    check: () => assert.equal(tally.wrong, 0),
  }
}

for (const [name, { expected, subscribers = 1, ...builders }] of Object.entries(graphs)) {
  const entries = Object.entries(builders).map(([library, build]) => [
    library,
    contender(build, expected, subscribers),
  ])
  const figures = await race(Object.fromEntries(entries), { rounds: 21, inProcess: true })
  report(`One write to a ${name}`, figures)
  goal('time against alien-signals', figures[OURS] / figures['alien-signals'], 2)
}
