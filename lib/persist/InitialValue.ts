import { untrack } from '../reactive/untrack.js'
import { copyData } from '../stores/data/copyData.js'
import { objectsIn } from '../stores/data/objectsIn.js'

/**
 * The initial value of a `PersistedStore`. Since `bind:` changes a store's value in place, the store
 * must never hold the caller's object, or any part of it.
 */
export class InitialValue<T> {
  readonly #pristine: T
  /** The caller's objects, but for those that cannot be copied. */
  readonly #originals: Set<object>

  constructor(value: T) {
    this.#pristine = copyOf(value)
    this.#originals = partsOf(value)
    for (const shared of partsOf(this.#pristine)) this.#originals.delete(shared)
  }

  /** A new copy of the value as it was given. */
  copy(): T {
    return copyOf(this.#pristine)
  }

  /** `value` itself, or a copy if it holds a part of the caller's, as `{ ...DEFAULTS }` does. */
  keepOutOf(value: T): T {
    if (!this.#originals.size) return value
    for (const part of partsOf(value)) if (this.#originals.has(part)) return copyOf(value)
    return value
  }
}

const copyOf = <T>(value: T): T => untrack(() => copyData(value))
const partsOf = (value: unknown): Set<object> => untrack(() => objectsIn(value))
