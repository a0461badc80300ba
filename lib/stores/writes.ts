// Each kind of write, as puts on a table. The caller opens the write.
//
// Each makes its entries with a literal of its own. V8 learns from a load that a literal's objects
// live long, and allocates them in the old generation, which would double the cost of an update.
import { StoreError } from '../reactive/StoreError.js'
import { checkId, checkRow, checkSync } from './checks.js'
import { byRank, isEntry, type Entry } from './entry.js'
import { CLEARED, type Table } from './Table.js'
import type { EntityId, EntityTarget, RowPredicate } from './types.js'

const idIn = <T>(table: Table<T>, row: T): EntityId => checkId(table.idOf(row))

/** Fills a new table. Nobody is listening yet, so one lookup for each row will do. */
export function loadRows<T>(table: Table<T>, rows: Iterable<T>): void {
  for (const input of rows) {
    const row = table.admit(input)
    const id = idIn(table, row)
    table.slots.set(id, { id, row, rank: table.nextRank++, initial: true } as Entry<T>)
  }
  if (table.slots.size === table.nextRank) table.size = table.nextRank
  // An id came twice. The map has kept it in its first place, so rank by the map.
  else for (const entry of table.slots.values()) (entry as Entry<T>).rank = table.size++
}

export function setRow<T>(table: Table<T>, input: T): EntityId {
  const row = table.admit(input)
  const id = idIn(table, row)
  const before = table.slots.get(id)
  // The stored row itself is no write, even if `prepare` or the schema has made a copy of it.
  if (before?.row !== row && before?.row !== input) {
    const after: Entry<T> = isEntry(before)
      ? { id, row, rank: before.rank }
      : { id, row, rank: table.nextRank++ }
    table.swap(id, before, after)
  }
  return id
}

export function replaceRows<T>(table: Table<T>, rows: readonly T[]): void {
  const kept = new Set(rows.map((row) => setRow(table, row)))
  for (const id of table.slots.keys()) if (!kept.has(id)) table.put(id)
  table.log!.push(CLEARED)
}

export function addRow<T>(table: Table<T>, row: T, createId: () => EntityId): T {
  if (table.idOf(checkRow(row)) == null) {
    // The copy would keep nothing of a promise or a FormData, and make one row of a list.
    if (Symbol.iterator in (checkSync(row, 'row') as object)) {
      throw new StoreError('invalid-row', 'add() was given a collection. Pass one plain object.')
    }
    const id = createId()
    row = { ...row, id }
    if (table.idOf(row) !== id) {
      throw new StoreError(
        'invalid-id',
        'The id getter does not read the "id" field that add() fills. Give the row its own id.',
      )
    }
  }
  row = table.admit(row)
  insert(table, { id: idIn(table, row), row, rank: table.nextRank++ })
  return row
}

export function updateRows<T>(
  table: Table<T>,
  updater: (row: T) => T,
  target: EntityTarget<T>,
): void {
  const rekeyed: Entry<T>[] = []
  for (const id of resolve(table, target)) {
    const before = table.slots.get(id)
    if (!isEntry(before)) continue
    const result = checkSync(updater(before.row), 'updater')
    if (result === before.row) continue
    const row = table.admit(result)
    const after = { id: idIn(table, row), row, rank: before.rank }
    if (after.id !== id) rekeyed.push(after)
    table.put(id, after.id === id ? after : undefined)
  }
  // Only now are all the old ids free, which lets rows swap or shift theirs.
  for (const entry of rekeyed) insert(table, entry)
}

export function removeRows<T>(table: Table<T>, target: EntityTarget<T>): void {
  for (const id of resolve(table, target)) table.put(id)
}

function insert<T>(table: Table<T>, entry: Entry<T>): void {
  if (isEntry(table.slots.get(entry.id))) {
    throw new StoreError(
      'duplicate-id',
      `The id ${entry.id} is taken. Use another, or set() to replace that row.`,
    )
  }
  table.put(entry.id, entry)
}

function resolve<T>(table: Table<T>, target: EntityTarget<T>): Iterable<EntityId> {
  if (typeof target === 'function') {
    return [...table.slots.values()]
      .filter(
        (slot): slot is Entry<T> =>
          isEntry(slot) && !!checkSync((target as RowPredicate<T>)(slot.row), 'predicate'),
      )
      .sort(byRank)
      .map((entry) => entry.id)
  }
  const toId = (item: unknown) =>
    checkId(item && typeof item === 'object' ? table.idOf(item as T) : item)
  return Array.isArray(target) ? new Set(target.map(toId)) : [toId(target)]
}
