import type { ReadableStore } from '../reactive/ReadableStore.js'
import { StoreError } from '../reactive/StoreError.js'
import { View } from '../reactive/View.js'
import { Buckets } from './Buckets.js'
import { Counts } from './Counts.js'
import type { EntityStore } from './EntityStore.js'
import { LiveQuery } from './LiveQuery.js'
import type { Table } from './Table.js'
import { tableOf } from './tableOf.js'
import type { QueryInput } from './types.js'

/** Groups a store's rows by key, so that a query of one key looks at those rows alone. */
export class EntityIndex<T extends object, K> {
  /** The number of rows under each key that has any. */
  readonly counts: ReadableStore<ReadonlyMap<K, number>>
  readonly #table: Table<T>
  readonly #buckets: Buckets<T, K>

  /** `keyOf` is a pure function that gives a row's key, or an array of its keys. */
  constructor(store: EntityStore<T>, keyOf: (row: T) => K | readonly K[]) {
    this.#table = tableOf(store, 'EntityIndex')
    if (typeof keyOf !== 'function') {
      throw new StoreError(
        'invalid-argument',
        `EntityIndex was given ${typeof keyOf} for its key. Pass a function, as in (row) => row.listId.`,
      )
    }
    this.#buckets = new Buckets(this.#table, keyOf)
    this.counts = new View(new Counts(this.#buckets))
  }

  /** A live query of the rows under `key`. */
  get(key: K, options?: QueryInput<T>): LiveQuery<T> {
    return new LiveQuery(this.#table, options, this.#buckets.source(key))
  }

  /** Stops following the store, which would otherwise keep the index alive as long as itself. */
  destroy(): void {
    this.#buckets.stop()
  }
}
