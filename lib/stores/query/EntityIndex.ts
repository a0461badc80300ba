import { checkFunction } from '../../reactive/checkFunction.js'
import type { ReadableStore } from '../../reactive/ReadableStore.js'
import { ReadOnlyStore } from '../../reactive/ReadOnlyStore.js'
import type { EntityStore } from '../EntityStore.js'
import type { Table } from '../Table.js'
import { tableOf } from '../tableOf.js'
import type { QueryInput } from '../types.js'
import { Buckets, type KeysOf } from './Buckets.js'
import { DerivedMap } from './DerivedMap.js'
import { LiveQuery } from './LiveQuery.js'
import { Totals } from './Totals.js'

/** Groups a store's rows by key, so that a query of one key looks at those rows alone. */
export class EntityIndex<T extends object, K> {
  /** The number of rows under each key that has any. */
  readonly counts: ReadableStore<ReadonlyMap<K, number>>
  readonly #table: Table<T>
  readonly #keysOf: KeysOf<T, K>
  readonly #buckets: Buckets<T, K>

  /** `keyOf` is a pure function that gives a row's key, or an array of its keys. */
  constructor(store: EntityStore<T>, keyOf: (row: T) => K | readonly K[]) {
    this.#table = tableOf(store, 'EntityIndex')
    checkFunction(keyOf, 'key getter of an EntityIndex, as in (row) => row.listId,')
    this.#keysOf = (entry) => {
      const keys = entry ? keyOf(entry.row) : []
      return Array.isArray(keys) ? new Set(keys) : new Set<K>().add(keys as K)
    }
    const buckets = (this.#buckets = new Buckets(this.#table, this.#keysOf))
    const sizes = buckets.sizes()
    this.counts = new ReadOnlyStore(
      new DerivedMap(() => {
        void sizes.current
        return new Map(Array.from(buckets.groups(), ([key, group]) => [key, group.size]))
      }),
    )
  }

  /** A live query of the rows under `key`. */
  get(key: K, options?: QueryInput<T>): LiveQuery<T> {
    return new LiveQuery(this.#table, options, this.#buckets.candidates(key))
  }

  /** A store of the total of `amountOf` under each key that has rows. No amount counts as 0. */
  sum(amountOf: (row: T) => number | null | undefined): ReadableStore<ReadonlyMap<K, number>> {
    const totals = new Totals(this.#table, this.#keysOf, checkFunction(amountOf, 'argument of sum'))
    return new ReadOnlyStore(new DerivedMap(() => new Map(totals.current)))
  }

  /** Stops following the store, which would otherwise keep the index alive as long as itself. */
  destroy(): void {
    this.#buckets.stop()
  }
}
