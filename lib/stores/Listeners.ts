import type { Entry } from './entry.js'

/** Hears that an entry left, came, or both. With neither, all that it knew is void. */
export type RowListener<T> = (before?: Entry<T>, after?: Entry<T>) => void

/** Row listeners by key, so that a write wakes only those that it concerns. */
export class Listeners<T> {
  readonly byKey = new Map<unknown, Set<RowListener<T>>>()

  add(key: unknown, listener: RowListener<T>): () => void {
    const group = this.byKey.get(key) ?? new Set()
    this.byKey.set(key, group.add(listener))
    return () => {
      if (group.delete(listener) && !group.size) this.byKey.delete(key)
    }
  }

  /** Tells every listener, even if some throw. What they throw is put in `errors`. */
  tell(key: unknown, errors: unknown[], before?: Entry<T>, after?: Entry<T>): void {
    const group = this.byKey.size && this.byKey.get(key)
    if (!group) return
    for (const listener of group) {
      try {
        listener(before, after)
      } catch (error) {
        errors.push(error)
      }
    }
  }
}
