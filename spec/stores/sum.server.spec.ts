import fc from 'fast-check'
import { batch, EntityIndex } from 'svelte-switchyard/core'
import { assign, codeOf, record, storeOf } from './support.js'

function watchSums(rows) {
  const store = storeOf(rows)
  const sums = new EntityIndex(store, (row) => row.key).sum((row) => row.cost)
  const seen = record(sums)
  return { store, sums, seen, last: () => Object.fromEntries(seen.at(-1)) }
}

it('totals each key that has rows, and emits a new map only when a total changed', () => {
  const { store, seen } = watchSums([
    { id: 1, key: ['a', 'b', 'a'], cost: 2 },
    { id: 2, key: 'b', cost: 3 },
    { id: 3, key: 'c' },
  ])
  store.update(assign({ name: 'renamed' }))
  batch(() => [9, 3].forEach((cost) => store.update(assign({ cost }), 2)))
  store.remove(1)
  expect(seen.map(Object.fromEntries)).toEqual([
    { a: 2, b: 5, c: 0 },
    { b: 3, c: 0 },
  ])
})

it.each([0.1, 1e20, NaN, Infinity, Number.MAX_VALUE])('keeps no trace of %p', (cost) => {
  const { store, last } = watchSums([{ id: 0, key: 'a', cost: 0.2 }])
  store.set([1, 2].map((id) => ({ id, key: 'a', cost })))
  expect(last().a).toBe(0.2 + 2 * cost)
  store.remove(1)
  store.update(assign({ cost: 0 }), 2)
  expect(last()).toEqual({ a: 0.2 })
})

it('refuses a row whose amount is no number, and an amount that is no function', () => {
  const { store, last } = watchSums([{ id: 0, key: 'a', cost: 1 }])
  expect(codeOf(() => store.update(assign({ cost: '2' })))).toBe('invalid-row')
  expect(last()).toEqual({ a: 1 })
  expect(codeOf(() => new EntityIndex(store, () => 1).sum('cost'))).toBe('invalid-argument')
})

it('is the exact sum, rounded once, after any run of writes, observed or not', () => {
  // Each of these is a whole number of 2 ** -80, so BigInt adds them with no error.
  const cost = fc.constantFrom(0.1, 0.2, -0.3, 1e16, -1e16, 1, 19.99, 1e-7, 2 ** -53)
  const row = fc.record({ id: fc.nat(8), key: fc.constantFrom('a', 'b'), cost })
  const property = fc.property(
    fc.array(fc.oneof(row, row, fc.nat(8)), { size: 'medium' }),
    (writes) => {
      const { store, last } = watchSums([])
      const unobserved = new EntityIndex(store, (row) => row.key).sum((row) => row.cost)
      for (const write of writes) {
        store[typeof write === 'number' ? 'remove' : 'set'](write)
        const exact = {}
        for (const { key, cost } of store.current)
          exact[key] = (exact[key] ?? 0n) + BigInt(cost * 2 ** 80)
        for (const key in exact) exact[key] = Number(exact[key]) / 2 ** 80
        expect([last(), Object.fromEntries(unobserved.current)]).toEqual([exact, exact])
      }
    },
  )
  fc.assert(property, { seed: 4, numRuns: 30 })
})
