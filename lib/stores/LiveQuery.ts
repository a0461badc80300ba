import { Derived } from '../reactive/Derived.js'
import { ReadableStore } from '../reactive/ReadableStore.js'
import { View } from '../reactive/View.js'
import { Distinct, sameItems } from './Distinct.js'
import { Selection, type RowSource } from './Selection.js'
import type { EntityId, QueryInput } from './types.js'

/** A store of the rows that match a query. It emits a new array only when its result changed. */
export class LiveQuery<T> extends ReadableStore<readonly T[]> {
  /** The number of matches, before `offset` and `limit`. */
  readonly total: ReadableStore<number>
  /** The ids of the result. Silent until membership or order changes. */
  readonly ids: ReadableStore<readonly EntityId[]>

  /** Queries come from `EntityStore` and `EntityIndex`, and are not constructed by hand. */
  constructor(source: RowSource<T>, options: QueryInput<T> = {}) {
    const selection =
      typeof options === 'function'
        ? new Derived(() => new Selection(source, options()))
        : { current: new Selection(source, options) }
    super(new Distinct(() => selection.current.page().map((entry) => entry.row), sameItems))
    this.ids = new View(
      new Distinct(() => selection.current.page().map((entry) => entry.id), sameItems),
    )
    this.total = new View(new Derived(() => selection.current.current))
  }
}
