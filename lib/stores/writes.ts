// Each kind of write, as puts on a table. The caller opens the write.
import { StoreError } from '../reactive/StoreError.js'
import { checkId, checkRow } from './checks.js'
import { byRank, isEntry, type Entry } from './entry.js'
import { CLEARED, type Table } from './Table.js'
import type { EntityId, EntityTarget, RowPredicate } from './types.js'

export function setRow<T>(table: Table<T>, input: T): EntityId {
  const row = table.admit(input)
  const id = checkId(table.idOf(row))
  const before = table.slots.get(id)
  if (before?.row !== row) {
    const rank = isEntry(before) ? before.rank : table.nextRank++
    table.put(id, { id, row, rank, initial: !table.log } as Entry<T>)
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
    const id = createId()
    row = { ...row, id }
    if (table.idOf(row) !== id) {
      throw new StoreError(
        'invalid-id',
        'The id getter does not read the "id" field that add() fills. Give the row its own id.',
      )
    }
  }
  const entry = toEntry(table, row, table.nextRank++)
  insert(table, entry)
  return entry.row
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
    const row = updater(before.row)
    if (row === before.row) continue
    const after = toEntry(table, row, before.rank)
    if (after.id !== id) rekeyed.push(after)
    table.put(id, after.id === id ? after : undefined)
  }
  // Only now are all the old ids free, which lets rows swap or shift theirs.
  for (const entry of rekeyed) insert(table, entry)
}

export function removeRows<T>(table: Table<T>, target: EntityTarget<T>): void {
  for (const id of resolve(table, target)) table.put(id)
}

function toEntry<T>(table: Table<T>, input: T, rank: number): Entry<T> {
  const row = table.admit(input)
  return { id: checkId(table.idOf(row)), row, rank, initial: false }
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
    return [...table.values()]
      .filter(isEntry)
      .filter((entry) => (target as RowPredicate<T>)(entry.row))
      .sort(byRank)
      .map((entry) => entry.id)
  }
  const toId = (item: unknown) =>
    checkId(item && typeof item === 'object' ? table.idOf(item as T) : item)
  return Array.isArray(target) ? new Set(target.map(toId)) : [toId(target)]
}
