import type { Table } from '../Table.js'
import type { EntityId, PageOptions } from '../types.js'
import { LiveQuery } from './LiveQuery.js'
import { rowsWithIds } from './Candidates.js'

/** A query of the rows that have these ids, in that order unless it is sorted. */
export function queryByIds<T>(
  table: Table<T>,
  ids: readonly EntityId[],
  options?: PageOptions<T>,
): LiveQuery<T> {
  const distinct = [...new Set(ids)]
  const positions = new Map(distinct.map((id, position) => [id, position]))
  const positionOf = (row: T) => positions.get(table.rules.idOf(row)) ?? -1
  const where = (row: T) => positionOf(row) >= 0
  const sort = options?.sort ?? ((a: T, b: T) => positionOf(a) - positionOf(b))
  return new LiveQuery(table, { ...options, where, sort }, rowsWithIds(table, distinct))
}
