// Stored rows are immutable, but `bind:` and habit change them in place. A write that shows signs of
// that takes the change in where it can, and otherwise warns.
import { batch } from '../../reactive/scheduler.js'
import { warnOnce } from '../../reactive/warnOnce.js'
import { changedFields, copyRecord } from '../data/fields.js'
import { isRecord } from '../data/isRecord.js'
import { isSameData } from '../data/isSameData.js'
import { ALL } from '../RowListeners.js'
import { editsIn, shownIn, type Entry } from '../rowState.js'
import type { Table } from '../Table.js'
import type { Journal } from './Journal.js'
import { withEdit, withEdits } from './layers.js'

/** Checking an updater costs a tenth of its write, so a long run of them is checked only at its start. */
const MAX_CHECKS_PER_TURN = 500
let checksThisTurn = 0

/** How often each table has been given a copy of a stored row in this turn. */
const copiesThisTurn = new WeakMap<object, number>()

/**
 * Takes in a stored row that may have been changed in place, as `bind:` in a child does. A copy
 * takes its place, if one can be made, in the layer where it was, so a rollback still covers it.
 */
export function refreshRow<T>(journal: Journal<T>, { id, row, rank }: Entry<T>): void {
  const { table } = journal
  const state = table.stateOf(id)
  const copy = isRecord(row as object) ? copyRecord(row) : row
  const entry = { id, row: table.rules.admit(copy), rank }
  const edits = editsIn(state)
  const top = edits.at(-1)
  table.resetQueries()
  if (!top) return journal.put(id, entry)

  const rest = withEdits(state, edits.slice(0, -1), table.rules)
  const under = shownIn(rest)
  const fields = top.fields && under && [...top.fields, ...changedFields(under.row, entry.row)]
  journal.put(id, withEdit(rest, { ...top, entry, fields }))
}

/**
 * After `row.done = true`, the stored row is like `{ ...row }`, and not as queries have filed it. After
 * the first, a turn's copies share one reset, or a loop over all rows would scan them all each time.
 */
export function requeryIfCopied<T>(table: Table<T>, stored: T, given: T): void {
  if (!table.listeners.has(ALL) || !isSameData(stored, given)) return
  const earlier = copiesThisTurn.get(table) ?? 0
  copiesThisTurn.set(table, earlier + 1)
  if (earlier) return
  table.resetQueries()
  queueMicrotask(() => {
    const hasMore = copiesThisTurn.get(table)! > 1
    copiesThisTurn.delete(table)
    if (hasMore) batch(() => table.resetQueries())
  })
}

/** Gives what `updater` returns, and warns if it has assigned to a field of the stored row. */
export function callUpdater<T>(table: Table<T>, updater: (row: T) => T, row: T): T {
  if (checksThisTurn === MAX_CHECKS_PER_TURN) return updater(row)
  if (!checksThisTurn++) void Promise.resolve().then(() => (checksThisTurn = 0))
  const before = { ...row }
  const result = updater(row)
  for (const field in row) {
    if (Object.is(row[field], before[field])) continue
    // A getter may give a new value each time, and an inherited field is not in the copy.
    if (!Object.getOwnPropertyDescriptor(row, field)?.writable) continue
    warnOnce(
      table,
      `An updater changed the field "${field}" of a stored row in place, which queries, undo and storage do not follow. Return a new row, as in (row) => ({ ...row, done: true }).`,
      'updater',
    )
  }
  return result
}

/** For a list of nothing but stored rows. There is no telling whether they were changed. */
export function warnOfStoredRows<T>(table: Table<T>): void {
  warnOnce(
    table,
    'set() was given a list of rows that are all stored already, so it wrote nothing. If you changed them in place, pass new rows instead, as in { ...row, done: true }.',
  )
}
