interface AnyStore {
  /** RxJS gives an object where Svelte gives a function, and Svelte accepts both. */
  subscribe(run: () => void): (() => void) | { unsubscribe(): void }
}

/** Calls `run` when a store changes, but not for the value that it has now. Returns its remover. */
export function onEachChange(store: AnyStore, run: () => void): () => void {
  let isSubscribed = false
  const subscription = store.subscribe(() => isSubscribed && run())
  isSubscribed = true
  return typeof subscription === 'function' ? subscription : () => subscription.unsubscribe()
}
