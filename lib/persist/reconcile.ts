import type { Entry } from '../stores/rowState.js'
import type { EntityId } from '../stores/types.js'
import { isWellFormed, type RowRecord } from './layout.js'

/** What was read from the database. */
export interface Reading {
  readonly records: readonly RowRecord[]
  /** The ids that were looked for. One with no record has been removed. */
  readonly expected: Iterable<EntityId>
  /** The store already holds what was written up to this revision. 0 if nothing is known. */
  readonly since: number
}

/** How the database differs from what a tab knew of it. */
export interface Difference<T> {
  readonly rows: Map<EntityId, Entry<T>>
  readonly removed: Set<EntityId>
  readonly unreadable: { readonly record: RowRecord; readonly cause: unknown }[]
}

/** Sorts a reading into rows, removals, and records that the store would refuse. */
export function reconcile<T>(
  { records, expected, since }: Reading,
  admit: (row: unknown, rank: number) => Entry<T>,
): Difference<T> {
  const found: Difference<T> = { rows: new Map(), removed: new Set(expected), unreadable: [] }
  for (const record of records) {
    found.removed.delete(record.id)
    if (since && record.revision <= since) continue
    try {
      if (!isWellFormed(record)) throw new Error('The record holds no row')
      const entry = admit(record.row, record.rank)
      if (entry.id !== record.id) {
        throw new Error(`The id getter now gives ${JSON.stringify(entry.id)}`)
      }
      found.rows.set(entry.id, entry)
    } catch (cause) {
      found.unreadable.push({ record, cause })
    }
  }
  return found
}
