import { ALL, type RowListeners } from '../RowListeners.js'
import type { Entry } from '../rowState.js'
import type { Table } from '../Table.js'
import type { EntityId } from '../types.js'

/** The rows that a query chooses from: a whole table, or a part of one. */
export interface Candidates<T> {
  entries(): Iterable<Entry<T>>
  /** Where changes to those rows are told, and under which key. */
  readonly listeners: RowListeners<T>
  readonly key: unknown
}

export function allRows<T>(table: Table<T>): Candidates<T> {
  return { entries: () => table.entries.values(), listeners: table.listeners, key: ALL }
}

export function rowsWithIds<T>(table: Table<T>, ids: () => EntityId[]): Candidates<T> {
  return { ...allRows(table), entries: () => ids().flatMap((id) => table.find(id) ?? []) }
}
