import { EntityStore } from 'svelte-switchyard/core'

export { codeOf, record } from '../reactive/support.js'

export const storeOf = (rows = [], options = {}) => new EntityStore((row) => row.id, rows, options)

/** Rows with the ids 0, 1, 2... and these values. */
export const rowsOf = (...values) => values.map((v, id) => ({ id, v }))

export const idsOf = (store) => store.current.map((row) => row.id)
export const valuesOf = (store) => store.current.map((row) => row.v)
export const assign = (fields) => (row) => ({ ...row, ...fields })
export const ascending = (a, b) => a.v - b.v

/** The growing list of `[origin, changes]` that a store reports. */
export function recordChanges(store) {
  const events = []
  store.onChange((changes, origin) => events.push([origin, changes]))
  return events
}

/** Starts an optimistic write whose save settles when the spec says so. */
export function pending(store, apply, options) {
  let settle
  const saved = new Promise((resolve, reject) => (settle = { resolve, reject }))
  const outcome = store.optimistic(apply, () => saved, options).catch((error) => error)
  return {
    confirm: () => (settle.resolve(), outcome),
    reject: () => (settle.reject(new Error('refused')), outcome),
  }
}

export function fail(message = 'failed') {
  throw new Error(message)
}
