import { StoreError } from 'svelte-switchyard/core'

/** Subscribes, and gives the growing list of emitted values, which has a hidden `stop()`. */
export function record(store) {
  const values = []
  const stop = store.subscribe((value) => values.push(value))
  return Object.defineProperty(values, 'stop', { value: stop })
}

/** The code of the StoreError that `action` throws. Any other error goes on. */
export function codeOf(action) {
  try {
    action()
  } catch (error) {
    if (error instanceof StoreError) return error.code
    throw error
  }
  return 'nothing was thrown'
}
