import type { Slot } from './entry.js'

/** Hears that a slot left, came, or both. With neither, all that it knew is void. Never throws. */
export type RowListener<T> = (before?: Slot<T>, after?: Slot<T>) => void

/** Row listeners by key, so that a write wakes only those that it concerns. */
export type Listeners<T> = Map<unknown, Set<RowListener<T>>>

export function listen<T>(
  listeners: Listeners<T>,
  key: unknown,
  listener: RowListener<T>,
): () => void {
  const group = listeners.get(key) ?? new Set()
  listeners.set(key, group.add(listener))
  return () => {
    if (group.delete(listener) && !group.size) listeners.delete(key)
  }
}

export function tell<T>(
  listeners: Listeners<T>,
  key: unknown,
  before?: Slot<T>,
  after?: Slot<T>,
): void {
  const group = listeners.get(key)
  if (group) for (const listener of group) listener(before, after)
}
