import { bound } from '../reactive/bound.js'
import { checkFunction } from '../reactive/checkFunction.js'
import { ReadableStore } from '../reactive/ReadableStore.js'
import { untrack } from '../reactive/untrack.js'
import { checkSync } from './checks.js'
import { DerivedList } from './DerivedList.js'
import { allRows } from './query/Candidates.js'
import { LiveQuery } from './query/LiveQuery.js'
import { Lookup } from './query/Lookup.js'
import { queryByIds } from './query/queryByIds.js'
import { changedInPlace, RowsStore } from './query/RowsStore.js'
import { Selection } from './query/Selection.js'
import { randomId } from './randomId.js'
import { ALL } from './RowListeners.js'
import { RowRules } from './RowRules.js'
import { Table, tables } from './Table.js'
import type {
  AddedRow,
  ChangeListener,
  EntityId,
  EntityStoreOptions,
  EntityTarget,
  NewRow,
  OptimisticOptions,
  PageOptions,
  QueryInput,
  ReceiveOptions,
  RowPredicate,
} from './types.js'
import type { Journal } from './write/Journal.js'
import {
  addRow,
  removeRows,
  replaceRows,
  setOneRow,
  setRows,
  updateRows,
} from './write/operations.js'
import { receiveRows, REMOTE } from './write/receive.js'
import { reportChanges } from './write/reportChanges.js'
import { LOCAL, Write, writeTo } from './write/Write.js'
import { writeOptimistically } from './write/writeOptimistically.js'

/** Rows by id, with live queries. Its own value is all rows, in insertion order. */
export class EntityStore<T extends object> extends ReadableStore<readonly T[]> {
  readonly #table: Table<T>
  readonly #rows: DerivedList<T>
  readonly #createId: () => EntityId

  /** `idOf` gives a row's id: a string or a finite number. */
  constructor(
    idOf: (row: T) => EntityId,
    initialRows: Iterable<T> = [],
    { createId = randomId, schema }: EntityStoreOptions<T> = {},
  ) {
    const prepare = (row: T) => this.prepare(row)
    const findPrepare = () => (this.prepare === EntityStore.prototype.prepare ? undefined : prepare)
    const table = new Table(new RowRules(checkFunction(idOf, 'id getter'), schema, findPrepare))
    const selection = new Selection(table, allRows(table), {})
    const rows = new DerivedList(() => selection.page())
    super(rows)
    this.#table = table
    this.#rows = rows
    this.#createId = createId
    tables.set(this, table)
    untrack(() => table.fill(initialRows))
  }

  /** The number of rows, as a tracked read. */
  get size(): number {
    const { listeners, entries } = this.#table
    return new Lookup(listeners, ALL, () => entries.size).current
  }

  /** A live query of all rows. */
  get(): LiveQuery<T>
  /** A store of one row, or of `undefined` while there is none. Only a write to that row wakes it. */
  get(id: EntityId | null | undefined): ReadableStore<T | undefined>
  /** A live query of the rows that have these ids, in their order, or that pass this test. */
  get(rows: readonly EntityId[] | RowPredicate<T>, options?: PageOptions<T>): LiveQuery<T>
  @bound
  get(...args: [unknown?, PageOptions<T>?]): ReadableStore<unknown> {
    const [target, options] = args
    const table = this.#table
    if (!args.length || typeof target === 'function') {
      return this.query({ ...options, where: target as RowPredicate<T> | undefined })
    }
    if (Array.isArray(target)) return queryByIds(table, target, options)
    const id = target as EntityId
    return new RowsStore(new Lookup(table.listeners, id, () => table.find(id)?.row))
  }

  /** A live query. Given a function, it is rebuilt when a store that the function read changes. */
  query(options?: QueryInput<T>): LiveQuery<T> {
    return new LiveQuery(this.#table, options)
  }

  /** The row with this id now. Not tracked. */
  peek(id: EntityId | null | undefined): T | undefined {
    return this.#table.find(id!)?.row
  }

  /** Whether a row has this id, as a tracked read. */
  has(id: EntityId | null | undefined): boolean {
    const table = this.#table
    return new Lookup(table.listeners, id, () => !!table.find(id!)).current
  }

  /** Adds rows, or replaces in place those whose id is taken. */
  @bound
  set(rows: T | readonly T[]): void {
    this.#write((journal) => {
      if (!Array.isArray(rows)) return setOneRow(journal, rows as T)
      // The last array comes first, so that a small write does not have a new one built.
      if (rows === this.#rows.value && rows === this.#rows.current) throw changedInPlace()
      setRows(journal, rows)
    })
  }

  /** As `set`, and drops all other rows. */
  @bound
  replaceAll(rows: readonly T[]): void {
    this.#write((journal) => replaceRows(journal, rows))
  }

  /** Adds a row, giving it an id if it has none, and returns it as stored. A taken id throws. */
  @bound
  add(row: NewRow<T>): AddedRow<T> {
    return this.#write((journal) => addRow(journal, row as T, this.#createId) as AddedRow<T>)
  }

  /** Replaces each targeted row with what `updater` returns. With no target, that is all rows. */
  @bound
  update(updater: (row: T) => T, ...target: [] | [target: EntityTarget<T>]): void {
    checkFunction(updater, 'updater')
    this.#write((journal) => updateRows(journal, updater, target.length ? target[0] : () => true))
  }

  /** Removes the targeted rows. An id that is not there is passed over. */
  @bound
  remove(target: EntityTarget<T>): void {
    this.#write((journal) => removeRows(journal, target))
  }

  /** Removes all rows. */
  @bound
  reset(): void {
    this.#write((journal) => replaceRows(journal, []))
  }

  /** Takes in what a server says. It goes underneath pending edits, and is no undo step. */
  @bound
  receive(rows: T | readonly T[], options?: ReceiveOptions): void {
    Write.assertNoneOpen(this.#table, 'receive')
    const list = Array.isArray(rows) ? rows : [rows]
    writeTo(this.#table, REMOTE, (journal) => receiveRows(journal, list, options ?? {}))
  }

  /** Makes the writes of a synchronous function one write. If it throws, all are taken back. */
  @bound
  transaction<R>(action: () => R): R {
    checkFunction(action, 'transaction')
    return this.#write(() => checkSync(action(), 'transaction'))
  }

  /**
   * Makes the writes of `apply` now, and then calls `save`. If that rejects, they are taken back,
   * except where something has been written since. Settles as `save` does.
   */
  @bound
  optimistic<R>(
    apply: () => unknown,
    save: () => R,
    options?: OptimisticOptions,
  ): Promise<Awaited<R>> {
    return writeOptimistically(this.#table, () => this.transaction(apply), save, options)
  }

  /** Calls `listener` once for each outermost write that changed rows. Returns its remover. */
  onChange(listener: ChangeListener<T>): () => void {
    return reportChanges(this.#table, checkFunction(listener, 'listener'))
  }

  /**
   * Every written row passes through here, and then through the schema. Initial rows do so from
   * the constructor, before a subclass's fields exist.
   */
  protected prepare(row: T): T {
    return row
  }

  #write<R>(action: (journal: Journal<T>) => R): R {
    return writeTo(this.#table, LOCAL, action)
  }
}
