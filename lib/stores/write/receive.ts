// What a server says, as puts underneath the pending edits. The caller opens the write.
import { StoreError } from '../../reactive/StoreError.js'
import { checkId } from '../checks.js'
import { isSameData } from '../data/isSameData.js'
import { confirmedIn, shownIn } from '../rowState.js'
import type { EntityId, ReceiveOptions } from '../types.js'
import type { Journal } from './Journal.js'
import { withConfirmed } from './layers.js'

export const REMOTE = { kind: 'remote' } as const

export function receiveRows<T>(
  journal: Journal<T>,
  rows: readonly T[],
  { removed = [], replace }: ReceiveOptions,
): void {
  if (!Array.isArray(removed)) {
    throw new StoreError(
      'invalid-argument',
      `receive() was given ${String(removed)} as "removed". Pass an array of ids.`,
    )
  }
  const ids = rows.map((row) => receiveRow(journal, journal.table.rules.admit(row)))
  for (const id of removed) {
    journal.table.warnIfMistyped(checkId(id))
    receiveRemoval(journal, id)
  }
  if (!replace) return
  const kept = new Set(ids)
  for (const id of journal.table.ids()) if (!kept.has(id)) receiveRemoval(journal, id)
  journal.unseen = 'dropped'
}

/** Takes a row that has been admitted. One whose content is unchanged keeps its identity. */
export function receiveRow<T>(journal: Journal<T>, row: T): EntityId {
  const { table } = journal
  const id = table.rules.idOf(row)
  const before = table.stateOf(id)
  const known = confirmedIn(before)
  if (known && isSameData(known.row, row)) {
    // A seed would give way to the saved row, which the server's word must not.
    if (!known.seed || table.storage !== 'loading') return id
    row = known.row
  }
  const rank = (known ?? shownIn(before))?.rank ?? table.nextRank++
  journal.replace(id, before, withConfirmed(before, { id, row, rank }, table.rules))
  return id
}

export function receiveRemoval<T>(journal: Journal<T>, id: EntityId): void {
  const before = journal.table.stateOf(id)
  journal.replace(id, before, withConfirmed(before, undefined, journal.table.rules))
}
