import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { Computed, EntityIndex, Store } from 'svelte-switchyard/core'
import { assign, record, rowsOf, storeOf } from './support.js'

setFlagsFromString('--expose-gc')
const collectGarbage = runInNewContext('gc')

const store = storeOf(rowsOf(1, 2))
const index = new EntityIndex(store, (row) => row.id)
const limit = new Store(1)

/** Watches a store through a write, and gives what tells whether its function is still held. */
function watch(create) {
  const test = () => true
  const { stop } = record(create(test))
  store.update(assign({ v: 3 }))
  return { stop, held: new WeakRef(test) }
}

async function isHeld({ held }) {
  // A WeakRef keeps its target until the task that last used it has ended.
  await new Promise((resolve) => setTimeout(resolve))
  collectGarbage()
  return !!held.deref()
}

it.each([
  ['a query', (where) => store.query({ where })],
  ["a query's ids", (where) => store.query({ where }).ids],
  ["a query's total", (where) => store.query({ where }).total],
  ['a query that follows a store', (where) => store.query(() => ({ where, limit: limit.get() }))],
  ['a query of an index', (where) => index.get(0, { where })],
  ['a Computed of a row', (test) => new Computed(() => test(store.get(0).current, store.size))],
])('%s is held while subscribed to, and leaves nothing on the heap after', async (_, create) => {
  const [kept, ended] = [{ held: watch(create).held }, watch(create)]
  ended.stop()
  delete ended.stop
  expect([await isHeld(kept), await isHeld(ended)]).toEqual([true, false])
})
