// Each kind of local write, as puts in a journal. The caller opens the write.
import { StoreError } from '../../reactive/StoreError.js'
import { checkId, checkRow, checkSync } from '../checks.js'
import { byRank, shownIn, withRow, type Entry } from '../rowState.js'
import type { Table } from '../Table.js'
import type { EntityId, EntityTarget, RowPredicate } from '../types.js'
import { callUpdater, refreshRow, requeryIfCopied, warnOfStoredRows } from './inPlace.js'
import type { Journal } from './Journal.js'
import { withUpdate } from './layers.js'

function setRow<T>(
  journal: Journal<T>,
  input: T,
  row = journal.table.rules.admit(input),
): EntityId {
  const { table } = journal
  const id = table.rules.idOf(row)
  const before = table.stateOf(id)
  const shown = shownIn(before)
  // The stored row itself is no write, even if `prepare` or the schema has made a copy of it.
  if (shown?.row !== row && shown?.row !== input) {
    journal.replace(id, before, { id, row, rank: shown?.rank ?? table.nextRank++ })
  }
  return id
}

/** As `setRow`, for a row that was given alone, which may have been changed in place. */
export function setOneRow<T>(journal: Journal<T>, input: T): void {
  const { table } = journal
  const row = table.rules.admit(input)
  const stored = table.entries.get(table.rules.idOf(row))
  if (stored?.row === input) return refreshRow(journal, stored)
  if (stored) requeryIfCopied(table, stored.row, row)
  setRow(journal, input, row)
}

export function setRows<T>(journal: Journal<T>, rows: readonly T[]): void {
  const { table } = journal
  const { version } = table
  for (const row of rows) setRow(journal, row)
  if (rows.length && table.version === version) warnOfStoredRows(table)
}

export function replaceRows<T>(journal: Journal<T>, rows: readonly T[]): void {
  if (typeof rows?.map !== 'function') {
    throw new StoreError(
      'invalid-argument',
      'replaceAll() was not given a list. Pass an array of rows.',
    )
  }
  const kept = new Set(rows.map((row) => setRow(journal, row)))
  for (const id of journal.table.ids()) if (!kept.has(id)) journal.put(id, undefined)
  journal.unseen = 'dropped'
}

export function addRow<T>(journal: Journal<T>, input: T, createId: () => EntityId): T {
  const { table } = journal
  const { rules } = table
  if (rules.readId(checkRow(input)) == null) {
    // The copy would keep nothing of a promise or a FormData, and make one row of a list.
    if (Symbol.iterator in (checkSync(input, 'row') as object)) {
      throw new StoreError('invalid-row', 'add() was given a collection. Pass one plain object.')
    }
    const id = createId()
    input = { ...input, id }
    if (rules.readId(input) !== id) {
      throw new StoreError(
        'invalid-id',
        'The id getter does not read the "id" field that add() fills. Give the row its own id.',
      )
    }
  }
  const row = rules.admit(input)
  const entry = { id: rules.idOf(row), row, rank: table.nextRank++ }
  insert(journal, table.storage === 'loaded' ? entry : { ...entry, seed: 'added' })
  return row
}

export function updateRows<T>(
  journal: Journal<T>,
  updater: (row: T) => T,
  target: EntityTarget<T>,
): void {
  const { table } = journal
  const { rules } = table
  const rekeyed: Entry<T>[] = []
  for (const id of resolve(table, target)) {
    const shown = table.find(id)
    if (!shown) continue
    const result = checkSync(callUpdater(table, updater, shown.row), 'updater')
    if (result === shown.row) continue
    const entry = withRow(shown, rules.admit(result))
    const newId = rules.idOf(entry.row)
    // Looked up again, since the updater may have written.
    const before = table.stateOf(id)
    if (newId !== id) rekeyed.push({ ...entry, id: newId })
    journal.replace(id, before, newId === id ? withUpdate(before, entry, rules) : undefined)
  }
  // Only now are all the old ids free, which lets rows swap or shift theirs.
  for (const entry of rekeyed) insert(journal, entry)
}

export function removeRows<T>(journal: Journal<T>, target: EntityTarget<T>): void {
  for (const id of resolve(journal.table, target)) {
    journal.table.warnIfMistyped(id)
    journal.put(id, undefined)
  }
}

function insert<T>(journal: Journal<T>, entry: Entry<T>): void {
  if (journal.table.entries.has(entry.id)) {
    throw new StoreError(
      'duplicate-id',
      `The id ${entry.id} is taken. Use another, or set() to replace that row.`,
    )
  }
  journal.put(entry.id, entry)
}

function resolve<T>(table: Table<T>, target: EntityTarget<T>): Iterable<EntityId> {
  if (typeof target === 'function') {
    return [...table.entries.values()]
      .filter(({ row }) => checkSync((target as RowPredicate<T>)(row), 'predicate'))
      .sort(byRank)
      .map((entry) => entry.id)
  }
  const toId = (item: unknown) =>
    item && typeof item === 'object' ? table.rules.idOf(item as T) : checkId(item)
  return Array.isArray(target) ? new Set(target.map(toId)) : [toId(target)]
}
