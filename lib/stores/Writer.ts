import { StoreError } from '../reactive/StoreError.js'
import { checkId, checkRow, checkSchema } from './checks.js'
import { byRank, entryIn, type Entry } from './entry.js'
import { randomId } from './randomId.js'
import type { Table } from './Table.js'
import type { EntityId, EntityStoreOptions, EntityTarget } from './types.js'

/** The writer of each `EntityStore`: how the kit's own classes reach what its users cannot. */
export const writers = new WeakMap<object, unknown>()

/** Turns rows and targets into puts on a table. The caller opens the write. */
export class Writer<T extends object> {
  readonly table: Table<T>
  readonly idOf: (row: T) => EntityId
  readonly #prepare: (row: T) => T
  readonly #options: EntityStoreOptions<T>

  constructor(
    table: Table<T>,
    idOf: (row: T) => EntityId,
    prepare: (row: T) => T,
    options: EntityStoreOptions<T>,
  ) {
    this.table = table
    this.idOf = idOf
    this.#prepare = prepare
    this.#options = options
  }

  /** The row as it is to be stored. The schema comes last, so that nothing stored escapes it. */
  admit(input: T): T {
    const row = checkRow(this.#prepare(checkRow(input)))
    const { schema } = this.#options
    return schema ? checkSchema(row, schema, this.idOf) : row
  }

  set(input: T, initial = false): EntityId {
    const { table } = this
    const row = this.admit(input)
    const id = checkId(this.idOf(row))
    const before = table.slot(id)
    if (before?.row !== row) {
      table.put(id, { id, row, rank: entryIn(before)?.rank ?? table.nextRank++, initial }, before)
    }
    return id
  }

  replaceAll(rows: Iterable<T>): void {
    const { table } = this
    const kept = new Set<EntityId>()
    for (const row of rows) kept.add(this.set(row))
    for (const id of [...table.rows.keys(), ...table.tombstones.keys()]) {
      if (!kept.has(id)) table.put(id, undefined)
    }
    table.cleared = true
  }

  add(row: T): T {
    if ((this.idOf(checkRow(row)) ?? null) === null) {
      const id = (this.#options.createId ?? randomId)()
      row = { ...row, id }
      if (this.idOf(row) !== id) {
        throw new StoreError(
          'invalid-id',
          'The id getter does not read the "id" field that add() fills. Give the row its own id.',
        )
      }
    }
    row = this.admit(row)
    this.#insert({ id: checkId(this.idOf(row)), row, rank: this.table.nextRank++ })
    return row
  }

  update(updater: (row: T) => T, target: EntityTarget<T>): void {
    const { table } = this
    const rekeyed: Entry<T>[] = []
    for (const oldId of this.#resolve(target)) {
      const before = table.rows.get(oldId)
      if (!before) continue
      const result = updater(before.row)
      if (result === before.row) continue
      const row = this.admit(result)
      const after = { id: checkId(this.idOf(row)), row, rank: before.rank }
      if (after.id !== oldId) rekeyed.push(after)
      table.put(oldId, after.id === oldId ? after : undefined)
    }
    // Only now are all the old ids free, which lets rows swap or shift theirs.
    for (const entry of rekeyed) this.#insert(entry)
  }

  remove(target: EntityTarget<T>): void {
    for (const id of this.#resolve(target)) this.table.put(id, undefined)
  }

  #insert(entry: Entry<T>): void {
    if (this.table.rows.has(entry.id)) {
      throw new StoreError(
        'duplicate-id',
        `The id ${entry.id} is taken. Use another, or set() to replace that row.`,
      )
    }
    this.table.put(entry.id, entry)
  }

  #resolve(target: EntityTarget<T>): Iterable<EntityId> {
    if (typeof target === 'function') {
      const entries = [...this.table.entries()].filter((entry) => target(entry.row))
      return entries.sort(byRank).map((entry) => entry.id)
    }
    const toId = (item: unknown) =>
      checkId(item && typeof item === 'object' ? this.idOf(item as T) : item)
    return Array.isArray(target) ? new Set(target.map(toId)) : [toId(target)]
  }
}
