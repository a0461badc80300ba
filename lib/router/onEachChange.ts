import { subscribeTo, type ForeignStore } from '../reactive/subscribeTo.js'

/** Calls `run` when a store changes, but not for the value that it has now. Returns its remover. */
export function onEachChange(store: ForeignStore<unknown>, run: () => void): () => void {
  let isSubscribed = false
  const unsubscribe = subscribeTo(store, () => isSubscribed && run())
  isSubscribed = true
  return unsubscribe
}
