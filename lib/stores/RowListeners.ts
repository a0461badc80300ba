import type { Entry } from './rowState.js'

export interface RowListener<T> {
  /**
   * An entry left, came, or both. With neither, all that was known is void. It throws, once its
   * own state is safe, if the app's function cannot take the row.
   */
  hear(before?: Entry<T>, after?: Entry<T>): void
}

/** What a listener threw. It is wrapped, since anything can be thrown. */
export interface Refusal {
  readonly error: unknown
}

/** The key of those that listen to every row. */
export const ALL = Symbol('all')

/** Row listeners by key, so that a write wakes only those that it concerns. */
export class RowListeners<T> {
  readonly #groups = new Map<unknown, Set<RowListener<T>>>()

  has(key: unknown): boolean {
    return this.#groups.has(key)
  }

  get isEmpty(): boolean {
    return !this.#groups.size
  }

  setListening(key: unknown, listener: RowListener<T>, isListening: boolean): void {
    const group = this.#groups.get(key) ?? new Set()
    if (isListening) this.#groups.set(key, group.add(listener))
    else if (group.delete(listener) && !group.size) this.#groups.delete(key)
  }

  /** Tells all under `key`, whatever one of them throws, and gives the first refusal. */
  tell(key: unknown, before?: Entry<T>, after?: Entry<T>): Refusal | undefined {
    const group = this.#groups.get(key)
    if (!group) return undefined
    let refusal: Refusal | undefined
    for (const listener of group) {
      try {
        listener.hear(before, after)
      } catch (error) {
        refusal ??= { error }
      }
    }
    return refusal
  }

  /** Has every listener read the rows anew. */
  reset(): void {
    for (const key of this.#groups.keys()) this.tell(key)
  }
}
