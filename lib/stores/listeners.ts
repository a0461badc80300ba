import type { Slot } from './entry.js'

export interface RowListener<T> {
  /** A slot left, came, or both. With neither, all that was known is void. Must not throw. */
  hear(before?: Slot<T>, after?: Slot<T>): void
}

/** Row listeners by key, so that a write wakes only those that it concerns. */
export type Listeners<T> = Map<unknown, Set<RowListener<T>>>

export function setListening<T>(
  listeners: Listeners<T>,
  key: unknown,
  listener: RowListener<T>,
  on: boolean,
): void {
  const group = listeners.get(key) ?? new Set()
  if (on) listeners.set(key, group.add(listener))
  else if (group.delete(listener) && !group.size) listeners.delete(key)
}

export function tell<T>(
  listeners: Listeners<T>,
  key: unknown,
  before?: Slot<T>,
  after?: Slot<T>,
): void {
  const group = listeners.size && listeners.get(key)
  if (group) for (const listener of group) listener.hear(before, after)
}
