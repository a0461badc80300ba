import fc from 'fast-check'
import { writable } from 'svelte/store'
import { batch, Computed, Store, tracked } from 'svelte-switchyard/core'
import { record } from './support.js'

const SOURCES = 4

/** A node reads one earlier node, and by what it finds, one of two lists of others. */
const formula = fc.record({
  test: fc.nat(),
  even: fc.array(fc.nat(), { maxLength: 3 }),
  odd: fc.array(fc.nat(), { maxLength: 3 }),
})
const op = (type, fields) => fc.record({ type: fc.constant(type), pick: fc.nat(), ...fields })
const action = fc.oneof(
  op('set', { value: fc.nat(3) }),
  op('set', { value: fc.nat(3) }),
  op('read'),
)
const step = fc.oneof(
  action,
  op('toggle'),
  op('batch', { steps: fc.array(action, { maxLength: 6 }) }),
)

function evaluate({ test, even, odd }, position, read) {
  const inputs = read(test % position) % 2 ? odd : even
  return inputs.reduce((sum, input) => sum + read(input % position), 1) % 4
}

function check(formulas, steps) {
  const state = Array(SOURCES).fill(0)
  const naive = (index) =>
    index < SOURCES ? state[index] : evaluate(formulas[index - SOURCES], index, naive)

  const foreign = writable(0)
  const writers = [foreign, ...state.slice(1).map((value) => new Store(value))]
  const nodes = [tracked(foreign), ...writers.slice(1)]
  let runs = []
  for (const formula of formulas) {
    const position = nodes.length
    const compute = () => {
      runs.push(position)
      const value = evaluate(formula, position, (index) => nodes[index].get())
      // A function must never run on a half-updated graph, even if its result is then replaced.
      if (value !== naive(position)) throw new Error(`Node ${position} saw stale inputs`)
      return value
    }
    nodes.push(new Computed(compute))
  }

  const watched = new Map()
  const run = ({ type, pick, value, steps }) => {
    const index = pick % nodes.length
    if (type === 'batch') batch(() => steps.forEach(run))
    else if (type === 'read') expect(nodes[index].get()).toBe(naive(index))
    else if (type === 'set') writers[pick % SOURCES].set((state[pick % SOURCES] = value))
    else if (!watched.has(index)) watched.set(index, record(nodes[index]))
    else {
      watched.get(index).stop()
      watched.delete(index)
    }
  }

  for (const step of steps) {
    const before = [...watched].map(([index, seen]) => ({ index, seen, was: [...seen] }))
    runs = []
    run(step)
    for (const { index, seen, was } of before) {
      expect(seen).toEqual(was.at(-1) === naive(index) ? was : [...was, naive(index)])
    }
    if (step.type !== 'batch') expect(runs).toEqual([...new Set(runs)])
    if (step.type === 'set' && !watched.size) expect(runs).toEqual([])
  }
}

it('agrees with plain evaluation on random graphs, emitting and running at most once a write', () => {
  const formulas = fc.array(formula, { minLength: 1, maxLength: 12, size: 'max' })
  const steps = fc.array(step, { maxLength: 50, size: 'max' })
  fc.assert(fc.property(formulas, steps, check), {
    seed: 1,
    numRuns: Number(process.env.MODEL_RUNS ?? 400),
  })
})
