import type { StoreError } from '../reactive/StoreError.js'
import type { EntityStore } from '../stores/EntityStore.js'
import { StoragePort } from '../stores/StoragePort.js'
import type { EntityId } from '../stores/types.js'
import { Database } from './Database.js'
import type { DatabaseTransaction } from './DatabaseTransaction.js'
import { damaged, describeRow } from './errors.js'
import type { Meta, RowRecord } from './layout.js'
import { Migrator } from './Migrator.js'
import { Outbox, type Shipment } from './Outbox.js'
import { reconcile, type Difference } from './reconcile.js'
import type { EntityPersistenceOptions } from './types.js'
import { idsOf } from './Unsaved.js'
import { upgradeRows } from './upgradeRows.js'

export interface ReplicaEvents {
  /** There is work for a `sync`. This is called inside the app's write. */
  changed(): void
  /** A failure that holds nothing else up, such as one row that could not be read or stored. */
  report(error: StoreError, record?: RowRecord): void
  /** The database went away, so what was saved may be no longer. */
  lost(error: StoreError): void
}

/**
 * Keeps an `EntityStore` and a database equal. Each `sync` is one transaction, which first takes in
 * what other tabs have committed and then writes this tab's changes. Transactions take turns, so all
 * tabs see one order of writes, and the last write to a row wins in each of them.
 */
export class Replica<T extends object> {
  readonly port: StoragePort<T>
  readonly outbox: Outbox<T>
  readonly #subject: string
  readonly #migrator: Migrator
  readonly #database: Database
  readonly #events: ReplicaEvents
  /** The store holds all that was committed up to this revision. 0 if nothing is known. */
  #revision = 0
  /** The erasure that the store's rows came after. */
  #erasedAt: number | undefined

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
    this.port = new StoragePort(store, {
      wrote: (write) => {
        this.outbox.unsaved.note(write)
        events.changed()
      },
      emptied: () => {
        this.#startOver()
        events.changed()
      },
    })
    this.outbox = new Outbox(this.port, this.#subject, events.report)
    const written = this.port.rows().filter(({ seed }) => seed !== 'initial')
    this.outbox.unsaved.include(written.map(({ id }) => id))
  }

  get isConnected(): boolean {
    return this.#database.isOpen
  }

  /** Gives whether anything was written. Calls must not overlap. */
  async sync(): Promise<boolean> {
    try {
      return await this.#exchange()
    } catch (error) {
      const isFull = ((error as Error).cause as Error | undefined)?.name === 'QuotaExceededError'
      if (!isFull || !(await this.#makeRoom())) throw error
      return this.#exchange()
    }
  }

  /**
   * Saves with no wait, for a page that is going away and would never hear an answer. With nothing
   * read, the rows cannot be written in place, so they are left for the next `sync` of any tab.
   * Gives whether one of those is needed, to unpack the parcel or to save what it could not.
   */
  async leaveParcel(): Promise<boolean> {
    const { outbox } = this
    if (!this.port.hasLoaded || outbox.unsaved.isEmpty) return false
    const { writes, ...parcel } = outbox.pack()
    if (!writes.length) return false
    const stamp = { version: this.#migrator.version, erasedAt: this.#erasedAt }
    outbox.unsaved.forget(writes)
    await this.#database
      .writeAtOnce((transaction) => transaction.leaveParcel({ ...parcel, ...stamp }))
      .catch(() => outbox.unsaved.restore(writes))
    return true
  }

  /** Takes all rows and backups off the disk, and has other tabs drop theirs. */
  async erase(): Promise<void> {
    await this.#database.transact((transaction) => transaction.erase(this.#migrator.version))
  }

  close(): void {
    this.#database.close()
  }

  async #exchange(): Promise<boolean> {
    let pushed: { shipment: Shipment; revision: number } | undefined
    let hasUnpacked = false
    await this.#database.transact(async (transaction) => {
      const [meta, parcels] = await Promise.all([transaction.readMeta(), transaction.readParcels()])
      this.#followErasure(meta?.erasedAt)
      if (meta) this.#migrator.refuseNewer(meta.version, this.#subject)
      hasUnpacked = !!meta && parcels.length > 0
      if (hasUnpacked) return transaction.unpack(parcels, meta!)
      if (meta) await this.#pull(transaction, meta)
      pushed = this.#push(transaction, meta)
    })
    // The parcels are committed first, so that the store never holds a revision that then fails.
    if (hasUnpacked) return this.#exchange().then(() => true)
    if (!pushed) return false

    if (this.isConnected) this.#revision = pushed.revision
    this.outbox.delivered(pushed.shipment)
    if (!this.port.hasLoaded)
      this.port.load({ saved: undefined, kept: new Set(), isReplaced: true })
    return true
  }

  #followErasure(erasedAt: number | undefined): void {
    if (erasedAt && erasedAt !== this.#erasedAt && this.port.hasLoaded) {
      this.#startOver()
      this.port.forget()
    }
    this.#erasedAt = erasedAt
  }

  #startOver(): void {
    this.outbox.clear()
    this.#revision = 0
  }

  async #pull(transaction: DatabaseTransaction, meta: Meta): Promise<void> {
    if (meta.version < this.#migrator.version) return this.#upgrade(transaction, meta)
    if (meta.revision === this.#revision) return
    if (meta.revision < this.#revision) this.#revision = 0
    const ids = await transaction.changedIds(this.#revision, meta.revision)
    this.#takeIn(await (ids ? transaction.read(ids) : transaction.readAll()), ids)
    if (this.isConnected) this.#revision = meta.revision
  }

  async #upgrade(transaction: DatabaseTransaction, meta: Meta): Promise<void> {
    const context = { migrator: this.#migrator, port: this.port, subject: this.#subject }
    const { records, failure } = await upgradeRows(transaction, meta, context)
    this.#revision = 0
    this.#takeIn(records)
    if (!failure) return
    this.#events.report(failure.error, failure.record)
    throw failure.error
  }

  /** Takes in the records under `ids`, or with no `ids` all of them. */
  #takeIn(records: RowRecord[], ids?: EntityId[]): void {
    const { unsaved, unreadable } = this.outbox
    const expected = ids ?? [...this.#storedIds(), ...unreadable.keys()]
    const reading = { records, expected, since: this.#revision }
    const found = reconcile(reading, (row, rank) => this.port.admit(row, rank))
    for (const id of unreadable.keys()) {
      if (found.rows.has(id) || found.removed.has(id)) unreadable.delete(id)
    }
    for (const { record } of found.unreadable) unreadable.set(record.id, record)

    // After a `reset` or `replaceAll` the store is right as it is, so what differs is to be saved.
    const isReplaced = unsaved.dropsUnseen
    if (isReplaced) {
      unsaved.resolveUnseen([...found.rows.keys(), ...found.removed, ...unreadable.keys()])
    }
    if (this.port.hasLoaded) {
      // This tab's writes will commit later, so they win.
      const own = unsaved.ids
      const rows = [...found.rows.values()].filter(({ id }) => !own.has(id))
      this.port.sync(
        rows,
        [...found.removed].filter((id) => !own.has(id)),
      )
    } else {
      const kept = isReplaced ? unsaved.ids : this.#standingWrites(found)
      unsaved.keepOnly(kept)
      this.port.load({ saved: found.rows, kept, isReplaced })
    }

    for (const { record, cause } of found.unreadable) {
      this.#events.report(damaged(describeRow(record.id, this.#subject), cause), record)
    }
  }

  /** The ids written before the first load, less those that give way to what is saved. */
  #standingWrites({ rows }: Difference<T>): Set<EntityId> {
    const isNewRow = (id: EntityId) => this.port.row(id)?.seed === 'added' && !rows.has(id)
    const ids = [...this.outbox.unsaved.ids]
    return new Set(ids.filter((id) => !this.port.yields(id) || isNewRow(id)))
  }

  #storedIds(): EntityId[] {
    return this.port.rows().map(({ id }) => id)
  }

  #push(transaction: DatabaseTransaction, meta: Meta | undefined) {
    const { unsaved, unreadable } = this.outbox
    const { version } = this.#migrator
    // A new database gets the initial rows too. From then on, only what it holds counts.
    if (meta) unsaved.resolveUnseen(unreadable.keys())
    else unsaved.include(this.#storedIds())

    const shipment = this.outbox.pack()
    const isSameVersion = meta?.version === version
    if (isSameVersion && !shipment.writes.length) return undefined
    const revision = (meta?.revision ?? 0) + 1
    const leavesNothing =
      this.port.isEmpty && unsaved.writes.length === shipment.writes.length && !unreadable.size
    // Emptying the object store is far quicker than deleting each record.
    if (leavesNothing && shipment.removed.length > 1) transaction.deleteAll()
    else transaction.write(shipment, { version, revision })
    const ids = isSameVersion ? [...idsOf(shipment.writes)] : undefined
    transaction.writeMeta({ ...meta, version, revision }, ids)
    return { shipment, revision }
  }

  /**
   * A full disk refuses a transaction that writes anything, whatever else it deletes. So removals
   * go ahead alone. They stay unsaved, and other tabs learn of them with the next revision.
   */
  async #makeRoom(): Promise<boolean> {
    const removals = this.outbox.pack().writes.filter((write) => write.onlyRemoves)
    const ids = [...idsOf(removals)].filter((id) => !this.outbox.unreadable.has(id))
    if (!ids.length) return false
    await this.#database.transact(async (transaction) => {
      const meta = await transaction.readMeta()
      if (meta?.version === this.#migrator.version) for (const id of ids) transaction.delete(id)
    })
    for (const write of removals) write.onlyRemoves = false
    return true
  }
}
