import { Derived } from '../../reactive/Derived.js'
import type { ReadableStore } from '../../reactive/ReadableStore.js'
import { warnOfRunes } from '../../reactive/RuneWatch.js'
import { ReadOnlyStore } from '../../reactive/ReadOnlyStore.js'
import { DerivedList } from '../DerivedList.js'
import type { Table } from '../Table.js'
import type { EntityId, QueryInput } from '../types.js'
import { RowsStore } from './RowsStore.js'
import { allRows, type Candidates } from './Candidates.js'
import { Selection } from './Selection.js'

/** A store of the rows that match a query. It emits a new array only when its result changed. */
export class LiveQuery<T> extends RowsStore<readonly T[]> {
  /** The number of matches, before `offset` and `limit`. */
  readonly total: ReadableStore<number>
  /** The ids of the result. Silent until membership or order changes. */
  readonly ids: ReadableStore<readonly EntityId[]>

  /** Queries come from `EntityStore` and `EntityIndex`, and are not constructed by hand. */
  constructor(
    table: Table<T>,
    options: QueryInput<T> = {},
    candidates: Candidates<T> = allRows(table),
  ) {
    const selection =
      typeof options === 'function'
        ? new Derived(
            () => new Selection(table, candidates, options()),
            warnOfRunes(options, 'query function'),
          )
        : { current: new Selection(table, candidates, options) }
    const rows = new DerivedList(() => selection.current.page())
    super(rows)
    this.ids = new ReadOnlyStore(
      new DerivedList(() => rows.current.map((row) => table.rules.idOf(row))),
    )
    this.total = new ReadOnlyStore(new Derived(() => selection.current.current))
  }
}
