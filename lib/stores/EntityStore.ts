import { ReadableStore } from '../reactive/ReadableStore.js'
import { jobs } from '../reactive/scheduler.js'
import { StoreError } from '../reactive/StoreError.js'
import { untrack } from '../reactive/untrack.js'
import { View } from '../reactive/View.js'
import { checkSync } from './checks.js'
import { Distinct, sameItems } from './Distinct.js'
import { LiveQuery } from './LiveQuery.js'
import { writeOptimistically } from './optimistic.js'
import { Probe } from './Probe.js'
import { Selection } from './Selection.js'
import { Table, type Commit } from './Table.js'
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
import { Writer, writers } from './Writer.js'

/** Rows by id, with live queries. Its own value is all rows, in insertion order. */
export class EntityStore<T extends object> extends ReadableStore<readonly T[]> {
  readonly #table: Table<T>
  readonly #writer: Writer<T>
  readonly #all: Distinct<T[]>
  readonly #size: Probe<number>

  constructor(
    idOf: (row: T) => EntityId,
    initialRows: Iterable<T> = [],
    options: EntityStoreOptions<T> = {},
  ) {
    const table = new Table<T>()
    const selection = new Selection(table, {})
    const all = new Distinct(() => selection.page().map((entry) => entry.row), sameItems)
    super(all)
    this.#table = table
    this.#all = all
    this.#size = new Probe(
      () => table.rows.size,
      (listener) => table.listen(listener),
    )
    this.#writer = new Writer(table, idOf, (row) => this.prepare(row), options)
    writers.set(this, this.#writer)
    untrack(() => {
      for (const row of initialRows) this.#writer.set(row, true)
    })
  }

  /** The number of rows, as a tracked read. */
  get size(): number {
    return this.#size.current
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
    if (!args.length) return this.query()
    if (typeof target === 'function')
      return this.query({ ...options, where: target as RowPredicate<T> })
    if (!Array.isArray(target)) return new View(this.#probe(target as EntityId, (row) => row))

    const ids: EntityId[] = [...new Set(target)]
    const positions = new Map(ids.map((id, position) => [id, position]))
    const positionOf = (row: T) => positions.get(this.#writer.idOf(row))!
    return new LiveQuery<T>(
      {
        get version() {
          return table.version
        },
        entries: () => ids.flatMap((id) => table.rows.get(id) ?? []),
        listen: (listener) => table.listen(listener),
      },
      {
        ...options,
        where: (row) => positionOf(row) >= 0,
        sort: options?.sort ?? ((a, b) => positionOf(a) - positionOf(b)),
      },
    )
  }

  /** A live query. Given a function, it is rebuilt when a store that the function read changes. */
  query(options?: QueryInput<T>): LiveQuery<T> {
    return new LiveQuery(this.#table, options)
  }

  /** The row with this id now. Not tracked. */
  peek(id: EntityId | null | undefined): T | undefined {
    return this.#table.rows.get(id!)?.row
  }

  /** Whether a row has this id, as a tracked read. */
  has(id: EntityId | null | undefined): boolean {
    return this.#probe(id!, Boolean).current
  }

  /** Adds rows, or replaces in place those whose id is taken. */
  set(rows: T | readonly T[]): void {
    this.#table.write(() => {
      // Compared with the last array first, so that an ordinary write does not build a new one.
      if (rows && rows === this.#all.value && rows === this.#all.current) {
        throw new StoreError(
          'mutated-value',
          "set() was given the store's own array, as in $rows[0].x = y. Rows are immutable: use update().",
        )
      }
      for (const row of Array.isArray(rows) ? rows : [rows]) this.#writer.set(row)
    })
  }

  /** As `set`, and drops all other rows. */
  replaceAll(rows: readonly T[]): void {
    this.#table.write(() => this.#writer.replaceAll(rows))
  }

  /** Adds a row, giving it an id if it has none, and returns it as stored. A taken id throws. */
  add(row: NewRow<T>): AddedRow<T> {
    return this.#table.write(() => this.#writer.add(row as T) as AddedRow<T>)
  }

  /** Replaces each targeted row with what `updater` returns. With no target, that is all rows. */
  update(updater: (row: T) => T, ...target: [] | [target: EntityTarget<T>]): void {
    this.#table.write(() => this.#writer.update(updater, target.length ? target[0] : () => true))
  }

  /** Removes the targeted rows. An id that is not there is passed over. */
  remove(target: EntityTarget<T>): void {
    this.#table.write(() => this.#writer.remove(target))
  }

  /** Removes all rows. */
  reset(): void {
    this.#table.write(() => this.#writer.replaceAll([]))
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
    this.#table.assertIdle('optimistic')
    return writeOptimistically(this.#table, () => checkSync(apply(), 'optimistic write'), save)
  }

  /** Calls `listener` once for each outermost write that changed rows. Returns its remover. */
  onChange(listener: ChangeListener<T>): () => void {
    const { feed } = this.#table
    const hear = (commit: Commit<T>) => {
      const changes = commit.changes
        .map(({ id, before, after }) => ({ id, before: before?.row, after: after?.row }))
        .filter(({ before, after }) => before !== after)
      // Queued, so that all listeners hear writes in order even when one of them writes.
      if (changes.length)
        jobs.push({ deliver: () => feed.has(hear) && listener(changes, commit.origin) })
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

  #probe<V>(id: EntityId, read: (row: T | undefined) => V): Probe<V> {
    const table = this.#table
    return new Probe(
      () => read(table.rows.get(id)?.row),
      (listener) => table.listen(listener, id ?? null),
    )
  }
}
