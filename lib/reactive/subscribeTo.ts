export interface ForeignStore<T> {
  /** RxJS gives an object where Svelte gives a function, and Svelte accepts both. */
  subscribe(run: (value: T) => void): (() => void) | { unsubscribe(): void }
}

/** Subscribes to any store that Svelte would take, and returns the function that ends it. */
export function subscribeTo<T>(store: ForeignStore<T>, run: (value: T) => void): () => void {
  const subscription = store.subscribe(run)
  return typeof subscription === 'function' ? subscription : () => subscription?.unsubscribe()
}
