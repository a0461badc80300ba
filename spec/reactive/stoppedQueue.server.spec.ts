// Alone in its file, since a throw into Svelte's queue stops Svelte's stores for good.
import { derived } from 'svelte/store'
import { Store } from 'svelte-switchyard/core'
import { record } from './support.js'

it("throws a derived's subscriber's error at the writer, as a writable does, and goes on working", () => {
  const store = new Store(0)
  const double = derived(store, (value) => value * 2)
  double.subscribe((value) => {
    if (value === 2) throw new Error('subscriber')
  })
  const seen = record(store)
  expect(() => store.set(1)).toThrow('subscriber')
  store.set(2)
  expect(seen).toEqual([0, 1, 2])
})
