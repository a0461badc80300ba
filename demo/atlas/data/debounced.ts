import { derived, get } from 'svelte/store'
import { tracked, type ReadableStore } from 'svelte-switchyard'

/** Follows `store` once it has kept still for `delay` milliseconds. */
export function debounced<T>(store: ReadableStore<T>, delay: number): ReadableStore<T> {
  const follow = (value: T, set: (value: T) => void) => {
    const timer = setTimeout(() => set(value), delay)
    return () => clearTimeout(timer)
  }
  // `store.current` would be tracked, and a `$derived` around this call would rerun on each change.
  return tracked(derived(store, follow, get(store)))
}
