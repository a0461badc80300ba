// The nodes of the reactive graph that lists and rows are made of.
import { Derived } from '../../reactive/Derived.js'
import { Signal } from '../../reactive/Signal.js'
import type { ALL } from '../../stores/RowListeners.js'
import type { Table } from '../../stores/Table.js'
import type { EntityId } from '../../stores/types.js'
import { publish } from '../publish.js'
import { UNFETCHED } from './CachedQuery.js'
import { isRenderingOnServer } from './client.js'
import type { Dated, QueryView, Source } from './queryTypes.js'
import type { ResourceCache } from './ResourceCache.js'

/** The state of a query. To observe this is to have it fetched and kept fresh. */
export class QuerySignal<T extends object, Data extends Dated> extends Signal<QueryView<Data>> {
  readonly source: Source<Data>
  readonly #cache: ResourceCache<T>
  #unwatch: (() => void) | undefined

  constructor(cache: ResourceCache<T>, source: Source<Data>) {
    super()
    this.#cache = cache
    this.source = source
  }

  override setObserved(observed: boolean): void {
    if (observed) return
    this.#unwatch?.()
    this.#unwatch = undefined
  }

  // Watching waits for the read that follows each new link, where the graph can take a write.
  override refresh(): void {
    const cache = this.#cache
    if (this.first && !this.#unwatch && !cache.isDestroyed && !isRenderingOnServer()) {
      this.#unwatch = publish(() => cache.open(this.source).watch(this))
    }
    const { kind, key } = this.source
    this.stamp = this.value = cache.find<Data>(kind, key)?.view ?? UNFETCHED
  }
}

/** Changes when one of these rows does, or with `ALL` any row. */
export class RowsSignal<T> extends Signal<number> {
  readonly #table: Table<T>
  readonly #keys: readonly (EntityId | typeof ALL)[]

  constructor(table: Table<T>, keys: readonly (EntityId | typeof ALL)[]) {
    super()
    this.#table = table
    this.#keys = keys
  }

  /** Makes the running computation depend on the rows. */
  track(): void {
    void this.current
  }

  hear(): void {
    this.notify()
  }

  override refresh(): void {
    this.stamp = this.value = this.#table.version
  }

  override setObserved(observed: boolean): void {
    for (const key of this.#keys) this.#table.listeners.setListening(key, this, observed)
  }
}

/** A derived record that counts as changed only when a field is. The record is its own stamp. */
export class DerivedRecord<R extends object> extends Derived<R> {
  override accept(record: R): void {
    const own = this.stamp as R | undefined
    const fields = Object.keys(record) as (keyof R)[]
    if (own && fields.every((field) => field in own && own[field] === record[field])) return
    super.accept(record, record)
  }
}
