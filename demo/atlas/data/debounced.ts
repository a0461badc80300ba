import { derived } from 'svelte/store'
import { tracked, type ReadableStore } from 'svelte-switchyard'

/** Follows `store` once it has kept still for `delay` milliseconds. */
export function debounced<T>(store: ReadableStore<T>, delay: number): ReadableStore<T> {
  const follow = (value: T, set: (value: T) => void) => {
    const timer = setTimeout(() => set(value), delay)
    return () => clearTimeout(timer)
  }
  return tracked(derived(store, follow, store.current))
}
