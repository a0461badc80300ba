import { reportUncaught } from '../reactive/reportUncaught.js'
import type { EntityStore } from './EntityStore.js'
import type { RowRules } from './RowRules.js'
import { confirmedIn, type Entry } from './rowState.js'
import { Table } from './Table.js'
import { tableOf } from './tableOf.js'
import type { EntityId } from './types.js'
import type { Cause, CommitListener, Unseen } from './write/Commit.js'
import { FirstLoad, type Arrival } from './write/FirstLoad.js'
import type { Journal } from './write/Journal.js'
import { withConfirmed } from './write/layers.js'
import { Write, writeTo } from './write/Write.js'

/** The confirmed effect of one outermost write. */
export interface ConfirmedWrite {
  readonly ids: readonly EntityId[]
  readonly onlyRemoves: boolean
  readonly unseen: Unseen | undefined
}

export interface PortEvents {
  /** The app has changed confirmed rows. This runs inside the write, so it must only take note. */
  wrote(write: ConfirmedWrite): void
  /** Another persistence of the same store has emptied it, and its rows were not this one's. */
  emptied(): void
}

/**
 * What persistence needs of an `EntityStore` and users do not get: ranks, and the confirmed rows
 * that lie under pending edits. Its writes report a subscriber's error, and do not throw it.
 */
export class StoragePort<T extends object> {
  readonly rules: RowRules<T>
  readonly #events: PortEvents
  /** The store's table, until that has been released. */
  #storeTable: Table<T> | undefined
  /** The store's table, or after `detach` a copy. */
  #table: Table<T>
  /** Until the first load: the ids under which the app's word stands over a saved row. */
  #claimed: Set<EntityId> | undefined

  constructor(store: EntityStore<T>, events: PortEvents) {
    this.#storeTable = this.#table = tableOf(store, 'EntityPersistence')
    this.rules = this.#table.rules
    this.#events = events
    this.#claimed = new Set(this.rows().flatMap(({ id, seed }) => (seed ? [] : id)))
    this.#table.storage = 'loading'
    this.#table.feed.add(this.#hear)
  }

  get hasLoaded(): boolean {
    return !this.#claimed
  }

  get isEmpty(): boolean {
    return !this.#table.entries.size && !this.#table.layered.size
  }

  /** Whether what the app has written under this id gives way to a saved row. */
  yields(id: EntityId): boolean {
    return !!this.#claimed && !this.#claimed.has(id)
  }

  /** The confirmed row under an id. */
  row(id: EntityId): Entry<T> | undefined {
    return confirmedIn(this.#table.stateOf(id))
  }

  /** All confirmed rows, in no particular order. */
  rows(): Entry<T>[] {
    return this.#table.ids().flatMap((id) => this.row(id) ?? [])
  }

  /** Passes a row through `prepare` and the schema, and throws if the store would refuse it. */
  admit(input: unknown, rank: number): Entry<T> {
    const row = this.rules.admit(input as T)
    return { id: this.rules.idOf(row), row, rank }
  }

  /** Brings in the saved rows for the first time. */
  load(arrival: Arrival<T>): void {
    const load = new FirstLoad(this.#table, arrival)
    this.#claimed = undefined
    this.#table.storage = 'loaded'
    this.#write(this.#table, { kind: 'load', author: this, load }, (journal) => load.apply(journal))
  }

  /** Takes in another tab's writes. They go underneath pending edits, and show on a rollback. */
  sync(rows: Iterable<Entry<T>>, removed: Iterable<EntityId>): void {
    const table = this.#table
    this.#write(table, { kind: 'sync', author: this }, (journal) => {
      const put = (id: EntityId, entry?: Entry<T>) =>
        journal.put(id, withConfirmed(table.stateOf(id), entry, this.rules))
      for (const id of removed) put(id)
      for (const entry of rows) {
        table.reserveRank(entry.rank)
        put(entry.id, entry)
      }
    })
  }

  /** Empties the table that this port is on, for good: pending edits and undo steps go too. */
  forget(): void {
    this.#empty(this.#table)
  }

  /** Leaves the store, and goes on with a private copy of its confirmed rows. */
  detach(): void {
    const table = this.#table
    if (table !== this.#storeTable) return
    const copy = new Table(this.rules)
    for (const entry of this.rows()) copy.entries.set(entry.id, entry)
    table.feed.delete(this.#hear)
    table.storage = 'none'
    this.#table = copy
  }

  /** As part of another write, a release could be undone, or taken back by an error. */
  assertNoWriteOpen(method: string): void {
    if (this.#storeTable) Write.assertNoneOpen(this.#storeTable, method)
  }

  /** Leaves the store, and empties it as `forget` does. Only once: it may be the next user's by then. */
  release(): void {
    this.detach()
    const table = this.#storeTable
    this.#storeTable = undefined
    if (table) this.#empty(table)
  }

  #empty(table: Table<T>): void {
    this.#write(table, { kind: 'release', author: this }, (journal) => {
      for (const id of table.ids()) journal.put(id, undefined)
    })
  }

  #write(table: Table<T>, cause: Cause<T>, action: (journal: Journal<T>) => void): void {
    try {
      writeTo(table, cause, action)
    } catch (error) {
      reportUncaught(error)
    }
  }

  readonly #hear: CommitListener<T> = ({ cause, changes, unseen }) => {
    if ('author' in cause && cause.author === this) return
    if (cause.kind === 'optimistic' || cause.kind === 'rollback') return
    if (cause.kind === 'release') {
      this.#claimed &&= new Set()
      return this.#events.emptied()
    }
    const ids: EntityId[] = []
    let onlyRemoves = true
    for (const { id, before, after } of changes) {
      const [old, entry] = [confirmedIn(before), confirmedIn(after)]
      // Removing a row that is not in the store changes nothing there, but it may be in storage.
      const isUnchanged = entry ? entry === old : !old && after
      if (isUnchanged) continue
      ids.push(id)
      onlyRemoves &&= !entry
      // An undo leads back to the saved row. An `add` leaves the claim as it was.
      if (entry ? entry.seed === 'initial' : cause.kind === 'undo') this.#claimed?.delete(id)
      else if (!entry?.seed) this.#claimed?.add(id)
    }
    if (ids.length || unseen) this.#events.wrote({ ids, onlyRemoves, unseen })
  }
}
