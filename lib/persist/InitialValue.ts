import { tagOf } from '../reactive/tagOf.js'
import { untrack } from '../reactive/untrack.js'
import { copyData } from '../stores/data/copyData.js'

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
    this.#originals = objectsIn(value)
    for (const shared of objectsIn(this.#pristine)) this.#originals.delete(shared)
  }

  /** A new copy of the value as it was given. */
  copy(): T {
    return copyOf(this.#pristine)
  }

  /** `value` itself, or a copy if it holds a part of the caller's, as `{ ...DEFAULTS }` does. */
  keepOutOf(value: T): T {
    if (!this.#originals.size) return value
    for (const part of objectsIn(value)) if (this.#originals.has(part)) return copyOf(value)
    return value
  }
}

const copyOf = <T>(value: T): T => untrack(() => copyData(value))

function objectsIn(value: unknown): Set<object> {
  const found = new Set<object>()
  const add = (part: unknown) => typeof part === 'object' && part && found.add(part)
  add(value)
  untrack(() => {
    // The loop also visits what is added on the way.
    for (const object of found) partsOf(object).forEach(add)
  })
  return found
}

function partsOf(object: object): unknown[] {
  const tag = tagOf(object)
  if (tag === 'Map') return [...(object as Map<unknown, unknown>)].flat()
  if (tag === 'Set') return [...(object as Set<unknown>)]
  return tag === 'Object' || tag === 'Array' ? Object.values(object) : []
}
