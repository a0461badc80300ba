import type { RowState } from '../rowState.js'
import type { Table } from '../Table.js'
import type { EntityId } from '../types.js'
import type { Cause, RowChange, Unseen } from './Commit.js'

/** These bring new rows, which a query or an index may refuse. A restored row shows its error. */
const REFUSABLE: readonly Cause<unknown>['kind'][] = ['local', 'optimistic', 'remote']

/** A put, with the state that it replaced. If there was none, the id will do, which spares a load. */
type Put<T> = EntityId | Pick<RowChange<T>, 'id' | 'before'>

const spelledOut = <T>(put: Put<T>) =>
  typeof put === 'object' ? put : { id: put, before: undefined }

/** One write's work on one table, recorded so that it can be committed or taken back. */
export class Journal<T> {
  readonly table: Table<T>
  readonly #cause: Cause<T>
  readonly #puts: Put<T>[] = []
  unseen: Unseen | undefined

  constructor(table: Table<T>, cause: Cause<T>) {
    this.table = table
    this.#cause = cause
  }

  put(id: EntityId, after: RowState<T>): void {
    this.replace(id, this.table.stateOf(id), after)
  }

  /** A `put` for a caller that has looked the state up already, which is most of the cost. */
  replace(id: EntityId, before: RowState<T>, after: RowState<T>): void {
    this.#puts.push(before ? { id, before } : id)
    const refusal = this.table.put(id, before, after)
    if (refusal && REFUSABLE.includes(this.#cause.kind)) throw refusal.error
  }

  /** The net changes so far. */
  changes(): RowChange<T>[] {
    const changes = new Map<EntityId, RowChange<T>>()
    for (const { id, before } of this.#puts.map(spelledOut)) {
      if (!changes.has(id)) changes.set(id, { id, before, after: this.table.stateOf(id) })
    }
    // A removal that found no row stays, since storage may have that row.
    return [...changes.values()].filter(({ before, after }) => before !== after || !after)
  }

  /** Makes an inner write's work part of this one. */
  absorb(inner: Journal<T>): void {
    for (const put of inner.#puts) this.#puts.push(put)
    this.unseen ??= inner.unseen
  }

  revert(): void {
    const { table } = this
    for (const { id, before } of this.#puts.map(spelledOut).reverse()) {
      table.put(id, table.stateOf(id), before)
    }
  }

  commit(): void {
    const { feed } = this.table
    if (!feed.size) return
    const commit = { cause: this.#cause, changes: this.changes(), unseen: this.unseen }
    for (const listener of feed) listener(commit)
  }
}
