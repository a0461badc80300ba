import { checkFunction } from '../reactive/checkFunction.js'
import { ReadableStore } from '../reactive/ReadableStore.js'
import { jobs } from '../reactive/scheduler.js'
import { StoreError } from '../reactive/StoreError.js'
import { untrack } from '../reactive/untrack.js'
import { View } from '../reactive/View.js'
import { checkRow, checkSchema, checkSync } from './checks.js'
import { LiveQuery } from './LiveQuery.js'
import { writeOptimistically } from './optimistic.js'
import { Probe } from './Probe.js'
import { randomId } from './randomId.js'
import { assertIdle, Table, tables, type FeedListener } from './Table.js'
import type {
  AddedRow,
  ChangeListener,
  EntityId,
  EntityStoreOptions,
  EntityTarget,
  NewRow,
  PageOptions,
  QueryInput,
  RowPredicate,
} from './types.js'
import { addRow, loadRows, removeRows, replaceRows, setRow, updateRows } from './writes.js'

/** Rows by id, with live queries. Its own value is all rows, in insertion order. */
export class EntityStore<T extends object> extends ReadableStore<readonly T[]> {
  readonly #table: Table<T>
  readonly #createId: () => EntityId

  constructor(
    idOf: (row: T) => EntityId,
    initialRows: Iterable<T> = [],
    { createId = randomId, schema }: EntityStoreOptions<T> = {},
  ) {
    const table = new Table<T>(checkFunction(idOf, 'id getter'), (input) => {
      const row = checkRow(this.prepare(checkRow(input)))
      // The schema comes last, so that nothing that is stored escapes it.
      return schema ? checkSchema(row, schema, idOf) : row
    })
    super(new LiveQuery(table))
    this.#table = table
    this.#createId = createId
    tables.set(this, table)
    untrack(() => loadRows(table, initialRows))
  }

  /** The number of rows, as a tracked read. */
  get size(): number {
    return new Probe(this.#table.listeners, () => this.#table.size).current
  }

  /** A live query of all rows. */
  get(): LiveQuery<T>
  /** A store of one row, or of `undefined` while there is none. Only a write to that row wakes it. */
  get(id: EntityId | null | undefined): ReadableStore<T | undefined>
  /** A live query of the rows that have these ids, in their order, or that pass this test. */
  get(rows: readonly EntityId[] | RowPredicate<T>, options?: PageOptions<T>): LiveQuery<T>
  get(...args: [unknown?, PageOptions<T>?]): ReadableStore<unknown> {
    const [target, options] = args
    const table = this.#table
    if (!args.length || typeof target === 'function') {
      return this.query({ ...options, where: target as RowPredicate<T> | undefined })
    }
    if (!Array.isArray(target)) {
      return new View(
        new Probe(table.listeners, () => table.slots.get(target as EntityId)?.row, target),
      )
    }

    const positions = new Map([...new Set(target)].map((id, position) => [id, position]))
    const positionOf = (row: T) => positions.get(table.idOf(row))!
    return new LiveQuery<T>(
      table,
      {
        ...options,
        where: (row) => positionOf(row) >= 0,
        sort: options?.sort ?? ((a, b) => positionOf(a) - positionOf(b)),
      },
      {
        slots: { values: () => [...positions.keys()].map((id) => table.slots.get(id)) },
        listeners: table.listeners,
      },
    )
  }

  /** A live query. Given a function, it is rebuilt when a store that the function read changes. */
  query(options?: QueryInput<T>): LiveQuery<T> {
    return new LiveQuery(this.#table, options)
  }

  /** The row with this id now. Not tracked. */
  peek(id: EntityId | null | undefined): T | undefined {
    return this.#table.slots.get(id!)?.row
  }

  /** Whether a row has this id, as a tracked read. */
  has(id: EntityId | null | undefined): boolean {
    return new Probe(this.#table.listeners, () => !!this.#table.slots.get(id!)?.row, id).current
  }

  /** Adds rows, or replaces in place those whose id is taken. */
  set(rows: T | readonly T[]): void {
    this.#table.write(() => {
      const list = (Array.isArray(rows) ? rows : [rows]) as readonly T[]
      // The length comes first, so that a small write does not have the whole array built.
      if (list.length >= this.#table.size && list === this.current) {
        throw new StoreError(
          'mutated-value',
          "set() was given the store's own array, as in $rows[0].x = y. Rows are immutable: use update().",
        )
      }
      for (const row of list) setRow(this.#table, row)
    })
  }

  /** As `set`, and drops all other rows. */
  replaceAll(rows: readonly T[]): void {
    this.#table.write(() => replaceRows(this.#table, rows))
  }

  /** Adds a row, giving it an id if it has none, and returns it as stored. A taken id throws. */
  add(row: NewRow<T>): AddedRow<T> {
    return this.#table.write(() => addRow(this.#table, row as T, this.#createId) as AddedRow<T>)
  }

  /** Replaces each targeted row with what `updater` returns. With no target, that is all rows. */
  update(updater: (row: T) => T, ...target: [] | [target: EntityTarget<T>]): void {
    this.#table.write(() =>
      updateRows(
        this.#table,
        checkFunction(updater, 'updater'),
        target.length ? target[0] : () => true,
      ),
    )
  }

  /** Removes the targeted rows. An id that is not there is passed over. */
  remove(target: EntityTarget<T>): void {
    this.#table.write(() => removeRows(this.#table, target))
  }

  /** Removes all rows. */
  reset(): void {
    this.#table.write(() => replaceRows(this.#table, []))
  }

  /** Makes the writes of a synchronous function one write. If it throws, all are taken back. */
  transaction<R>(action: () => R): R {
    return this.#table.write(() => checkSync(action(), 'transaction'))
  }

  /**
   * Makes the writes of `apply` now, and then calls `save`. If that rejects, they are taken back,
   * except on rows written since. Settles as `save` does.
   */
  optimistic<R>(apply: () => unknown, save: () => R): Promise<Awaited<R>> {
    assertIdle(this.#table, 'optimistic')
    return writeOptimistically(
      this.#table,
      () => this.transaction(apply),
      checkFunction(save, 'save'),
    )
  }

  /** Calls `listener` once for each outermost write that changed rows. Returns its remover. */
  onChange(listener: ChangeListener<T>): () => void {
    checkFunction(listener, 'listener')
    const { feed } = this.#table
    const hear: FeedListener<T> = (slotChanges, origin) => {
      const changes = slotChanges
        .map(({ id, before, after }) => ({ id, before: before?.row, after: after?.row }))
        .filter(({ before, after }) => before !== after)
      // Queued, so that all listeners hear writes in order even when one of them writes.
      if (changes.length) jobs.push({ deliver: () => feed.has(hear) && listener(changes, origin) })
    }
    feed.add(hear)
    return () => void feed.delete(hear)
  }

  /**
   * Every written row passes through here, and then through the schema. Initial rows do so from
   * the constructor, before a subclass's fields exist.
   */
  protected prepare(row: T): T {
    return row
  }
}
