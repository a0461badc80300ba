import type { Table } from '../../stores/Table.js'
import { RowDates } from './RowDates.js'
import { RowHolds } from './RowHolds.js'
import { RowIds } from './RowIds.js'
import { WrittenRows } from './WrittenRows.js'

/** What the resources of one store keep together, so that none undoes or drops what another has. */
interface Shared<T> {
  readonly dates: RowDates<T>
  readonly ids: RowIds<T>
  readonly written: WrittenRows<T>
  readonly holds: RowHolds
}

const byTable = new WeakMap<object, unknown>()

export function sharedOn<T>(table: Table<T>): Shared<T> {
  const shared = (byTable.get(table) as Shared<T> | undefined) ?? {
    dates: new RowDates<T>(),
    ids: new RowIds(table),
    written: new WrittenRows(table),
    holds: new RowHolds(),
  }
  byTable.set(table, shared)
  return shared
}
