import type { ReadableStore } from '../reactive/ReadableStore.js'
import { View } from '../reactive/View.js'
import { Buckets } from './Buckets.js'
import { Distinct } from './Distinct.js'
import type { EntityStore } from './EntityStore.js'
import { LiveQuery } from './LiveQuery.js'
import { Probe } from './Probe.js'
import type { QueryInput } from './types.js'
import { writerOf } from './writerOf.js'

function sameCounts<K>(a: ReadonlyMap<K, number>, b: ReadonlyMap<K, number>): boolean {
  return a.size === b.size && [...a].every(([key, count]) => b.get(key) === count)
}

/** Groups a store's rows by key, so that a query of one key looks at those rows alone. */
export class EntityIndex<T extends object, K> {
  /** The number of rows under each key that has any. */
  readonly counts: ReadableStore<ReadonlyMap<K, number>>
  readonly #buckets: Buckets<T, K>

  /** `keyOf` is a pure function that gives a row's key, or an array of its keys. */
  constructor(store: EntityStore<T>, keyOf: (row: T) => K | readonly K[]) {
    const buckets = new Buckets<T, K>(writerOf(store, 'EntityIndex').table, keyOf)
    const sizes = new Probe(
      () => buckets.groups() && buckets.sizesVersion,
      (listener) => buckets.listenToSizes(listener),
    )
    const count = () => {
      void sizes.current
      return new Map(Array.from(buckets.groups(), ([key, group]) => [key, group.size]))
    }
    this.#buckets = buckets
    this.counts = new View(new Distinct<ReadonlyMap<K, number>>(count, sameCounts))
  }

  /** A live query of the rows under `key`. */
  get(key: K, options?: QueryInput<T>): LiveQuery<T> {
    return new LiveQuery(this.#buckets.source(key), options)
  }

  /** Stops following the store, which would otherwise keep the index alive as long as itself. */
  destroy(): void {
    this.#buckets.stop()
  }
}
