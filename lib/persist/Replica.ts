import { reportUncaught } from '../reactive/reportUncaught.js'
import type { StoreError } from '../reactive/StoreError.js'
import type { EntityStore } from '../stores/EntityStore.js'
import { StoragePort, type RankedRow } from '../stores/StoragePort.js'
import type { EntityId } from '../stores/types.js'
import { Database } from './Database.js'
import { damaged, unstorable } from './errors.js'
import { Migrator } from './Migrator.js'
import { describeRow, isWellFormed } from './records.js'
import type { Meta, RowRecord, Transaction } from './Transaction.js'
import type { EntityPersistenceOptions } from './types.js'
import { Unsaved } from './Unsaved.js'
import { upgradeRows } from './upgradeRows.js'

export interface ReplicaEvents {
  /** The app wrote to the store. This is called inside the write. */
  changed(): void
  /** A failure that holds nothing up, such as one row that could not be read or stored. */
  report(error: StoreError, record?: RowRecord): void
  /** The database went away, so what was saved may be no longer. */
  lost(error: StoreError): void
}

/** This tab's changes, on their way to the database. */
interface Push {
  readonly changes: Unsaved
  readonly revision: number
  /** All rows that will be in memory only, once this has committed. */
  readonly unstorable: Map<EntityId, StoreError>
}

/**
 * Keeps an `EntityStore` and a database equal. Each `sync` is one transaction, which first takes in
 * what other tabs have committed and then writes this tab's changes. Transactions take turns, so all
 * tabs see one order of writes, and the last write to a row wins in each of them.
 */
export class Replica<T extends object> {
  readonly #subject: string
  readonly #migrator: Migrator
  readonly #database: Database
  readonly #port: StoragePort<T>
  readonly #events: ReplicaEvents
  /** Records that the store refused. Each is backed up before its id is written or removed. */
  readonly #unreadable = new Map<EntityId, RowRecord>()
  /** Rows that the database refused. They live in memory until they are written again. */
  #unstorable = new Map<EntityId, StoreError>()
  #unsaved = new Unsaved()
  /** The store holds all that was committed up to this revision. 0 if nothing is known. */
  #revision = 0

  constructor(store: EntityStore<T>, options: EntityPersistenceOptions, events: ReplicaEvents) {
    this.#subject = `the database "${options.name}"`
    this.#migrator = new Migrator(options)
    this.#events = events
    this.#database = new Database(options.name, this.#subject, {
      lost: (error) => {
        this.#revision = 0
        events.lost(error)
      },
      wiped: (error) => events.report(error),
    })
    this.#port = new StoragePort(store, (write) => {
      this.#unsaved.note(write)
      events.changed()
    })
    for (const { id, initial } of this.#port.rows()) if (!initial) this.#unsaved.ids.add(id)
  }

  get isConnected(): boolean {
    return this.#database.isOpen
  }

  get hasUnsaved(): boolean {
    return !this.#unsaved.isEmpty
  }

  /** Why a row is in memory only, if one is. */
  get refusal(): StoreError | undefined {
    return this.#unstorable.values().next().value
  }

  /** Gives whether anything was written. Calls must not overlap. */
  async sync(): Promise<boolean> {
    try {
      return await this.#exchange()
    } catch (error) {
      const isFull = ((error as Error).cause as Error | undefined)?.name === 'QuotaExceededError'
      if (!isFull || !this.#unsaved.removals.size) throw error
      await this.#makeRoom()
      return this.#exchange()
    }
  }

  /** Stops hearing the store and writing to it. What is unsaved can still be saved. */
  detach(): void {
    this.#port.detach()
  }

  close(): void {
    this.#database.close()
  }

  async #exchange(): Promise<boolean> {
    let push: Push | undefined
    try {
      await this.#database.transact(async (transaction) => {
        const meta = await transaction.readMeta()
        if (meta) await this.#pull(transaction, meta)
        if (meta?.version === this.#migrator.version && !this.hasUnsaved) return
        push = {
          changes: this.#unsaved,
          revision: (meta?.revision ?? 0) + 1,
          unstorable: new Map(this.#unstorable),
        }
        this.#unsaved = new Unsaved()
        this.#send(transaction, push, meta)
      })
    } catch (error) {
      if (push) this.#unsaved = push.changes.absorb(this.#unsaved)
      throw error
    }
    if (push) this.#settle(push)
    return !!push
  }

  async #pull(transaction: Transaction, meta: Meta): Promise<void> {
    this.#migrator.refuseNewer(meta.version, this.#subject)
    if (meta.version < this.#migrator.version) return this.#upgrade(transaction, meta)
    if (meta.revision === this.#revision) return
    if (meta.revision < this.#revision) this.#revision = 0
    const ids = await transaction.changedIds(this.#revision, meta.revision)
    this.#receive(await (ids ? transaction.read(ids) : transaction.readAll()), ids)
    if (this.isConnected) this.#revision = meta.revision
  }

  async #upgrade(transaction: Transaction, meta: Meta): Promise<void> {
    const context = { migrator: this.#migrator, port: this.#port, subject: this.#subject }
    const { records, failure } = await upgradeRows(transaction, meta, context)
    this.#revision = 0
    this.#receive(records)
    if (!failure) return
    this.#events.report(failure.error, failure.record)
    throw failure.error
  }

  /**
   * Takes in the records under `ids`, or with no `ids` all of them. An id with none was removed.
   * After a `reset` or `replaceAll` the store is right as it is, so what differs is to be saved.
   */
  #receive(records: RowRecord[], ids?: EntityId[]): void {
    const unsaved = this.#unsaved
    const missing = new Set(ids ?? this.#savedIds())
    const rows: RankedRow<T>[] = []
    const faults: [StoreError, RowRecord][] = []
    for (const record of records) {
      const { id } = record
      missing.delete(id)
      if (unsaved.cleared) unsaved.ids.add(id)
      if (this.#revision && record.revision <= this.#revision) continue
      try {
        const row = this.#admit(record)
        this.#forgetFaults(id)
        // This tab's write will commit later, so it wins.
        if (!unsaved.ids.has(id)) rows.push(row)
      } catch (error) {
        this.#unreadable.set(id, record)
        faults.push([damaged(describeRow(id, this.#subject), error), record])
      }
    }
    for (const id of missing) {
      this.#forgetFaults(id)
      if (unsaved.cleared) unsaved.ids.add(id)
    }

    const removed = [...missing].filter((id) => !unsaved.ids.has(id))
    const rerank = this.#port.hasLoaded || unsaved.cleared ? undefined : ranksAfter(records)
    try {
      this.#port.write({ rows, removed, rerank })
    } catch (error) {
      reportUncaught(error)
    }
    for (const [error, record] of faults) this.#events.report(error, record)
  }

  #savedIds(): EntityId[] {
    const ids = this.#port.rows().map(({ id }) => id)
    return [...ids.filter((id) => !this.#unstorable.has(id)), ...this.#unreadable.keys()]
  }

  #admit(record: RowRecord): RankedRow<T> {
    if (!isWellFormed(record)) throw new Error('The record holds no row')
    const row = this.#port.admit(record.row, record.rank)
    if (row.id !== record.id) throw new Error(`The id getter now gives ${JSON.stringify(row.id)}`)
    return row
  }

  #forgetFaults(id: EntityId): void {
    this.#unreadable.delete(id)
    this.#unstorable.delete(id)
  }

  #send(transaction: Transaction, push: Push, meta: Meta | undefined): void {
    const { changes, revision } = push
    const { version } = this.#migrator
    const emptied = changes.cleared && !this.#port.rows().length
    if (changes.cleared) for (const id of this.#unreadable.keys()) changes.ids.add(id)
    // The pull has turned it into ids. On a retry it must not take rows that have come since.
    if (meta) changes.cleared = false
    if (emptied) transaction.deleteAll()

    // A new database gets the initial rows too. From then on, only what it holds counts.
    const ids = [...(meta ? changes.ids : new Set([...changes.ids, ...this.#savedIds()]))]
    for (const id of ids) {
      const row = this.#port.row(id)
      try {
        if (row) transaction.put(row, revision)
        else if (!emptied) transaction.delete(id)
        push.unstorable.delete(id)
        const replaced = this.#unreadable.get(id)
        if (replaced) transaction.backUp(replaced, version)
      } catch (error) {
        push.unstorable.set(id, unstorable(describeRow(id, this.#subject), error))
      }
    }
    transaction.writeMeta({ version, revision }, meta?.version === version ? ids : undefined)
  }

  /** Takes note of a push that has committed. */
  #settle({ changes, revision, unstorable }: Push): void {
    if (this.isConnected) this.#revision = revision
    this.#port.markLoaded()
    for (const id of this.#unreadable.keys()) {
      if (changes.ids.has(id) && !unstorable.has(id)) this.#unreadable.delete(id)
    }
    const known = this.#unstorable
    this.#unstorable = unstorable
    for (const [id, error] of unstorable) if (known.get(id) !== error) this.#events.report(error)
  }

  /**
   * A full disk refuses a transaction that writes anything, whatever else it deletes. So removals
   * go ahead alone. Their ids stay unsaved, and other tabs learn of them with the next revision.
   */
  async #makeRoom(): Promise<void> {
    const ids = [...this.#unsaved.removals].filter((id) => !this.#unreadable.has(id))
    await this.#database.transact(async (transaction) => {
      const meta = await transaction.readMeta()
      if (meta?.version === this.#migrator.version) for (const id of ids) transaction.delete(id)
    })
    for (const id of ids) this.#unsaved.removals.delete(id)
  }
}

/** Places a row that was written before the load: where its id is saved, or else after all those. */
function ranksAfter(records: RowRecord[]): (row: RankedRow<unknown>) => number {
  let ranks: Map<EntityId, number> | undefined
  let end = 0
  return ({ id, rank }) => {
    if (!ranks) {
      ranks = new Map(records.filter(isWellFormed).map((record) => [record.id, record.rank]))
      for (const saved of ranks.values()) end = Math.max(end, saved + 1)
    }
    return ranks.get(id) ?? end + rank
  }
}
