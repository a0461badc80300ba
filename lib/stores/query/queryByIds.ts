import { holdsProxy } from '../data/holdsProxy.js'
import type { Table } from '../Table.js'
import type { EntityId, PageOptions } from '../types.js'
import { rowsWithIds } from './Candidates.js'
import { LiveQuery } from './LiveQuery.js'

const positionsIn = (ids: readonly EntityId[]) =>
  new Map([...new Set(ids)].map((id, position) => [id, position]))

/** A query of the rows that have these ids, in that order unless it is sorted. */
export function queryByIds<T>(
  table: Table<T>,
  ids: readonly EntityId[],
  options?: PageOptions<T>,
): LiveQuery<T> {
  let positions = positionsIn(ids)
  function idsToScan(): EntityId[] {
    // A scan watches the runes that it reads, so a `$state` list is followed.
    if (holdsProxy(ids)) positions = positionsIn(ids)
    return [...positions.keys()]
  }
  const positionOf = (row: T) => positions.get(table.rules.idOf(row)) ?? -1
  const where = (row: T) => positionOf(row) >= 0
  const sort = options?.sort ?? ((a: T, b: T) => positionOf(a) - positionOf(b))
  return new LiveQuery(table, { ...options, where, sort }, rowsWithIds(table, idsToScan))
}
