import { openDB, unwrap } from 'idb'
import { StoreError } from '../reactive/StoreError.js'
import type { EntityId } from '../stores/types.js'
import { DatabaseTransaction } from './DatabaseTransaction.js'
import { nameTaken, newer, unavailable, wiped } from './errors.js'
import { createStores, FORMAT, STORES } from './layout.js'
import { retireLog } from './retireLog.js'

export interface DatabaseEvents {
  /** The connection has ended, and the database may be gone. */
  lost(error: StoreError): void
  /** The browser has replaced a damaged database with an empty one. */
  wiped(error: StoreError): void
}

/** Chromium's additions to the event that makes a database. */
type CreationEvent = IDBVersionChangeEvent & { dataLoss?: string; dataLossMessage?: string }

/** The connection to one IndexedDB database. It opens when needed, and again after it is lost. */
export class Database {
  readonly #name: string
  readonly #subject: string
  readonly #events: DatabaseEvents
  #connection: IDBDatabase | undefined
  /** Starts after the first transaction, so that it does not delay the load. Later ones wait. */
  #logRetired: Promise<void> | undefined
  /** The transaction of the latest `transact`, unless it has had to give way. */
  #running: DatabaseTransaction | undefined

  constructor(name: string, subject: string, events: DatabaseEvents) {
    this.#name = name
    this.#subject = subject
    this.#events = events
  }

  get isOpen(): boolean {
    return !!this.#connection
  }

  /** Runs `work` as one transaction, and resolves once that has committed. Throws `StoreError`s. */
  async transact(
    work: (transaction: DatabaseTransaction) => Promise<void>,
    lostIds = new Set<EntityId>(),
  ): Promise<void> {
    const known = lostIds.size
    await this.#logRetired
    const transaction = await this.#begin(lostIds)
    try {
      await work(transaction)
      await transaction.commit()
    } catch (error) {
      transaction.abort()
      // A transaction that has read a lost value cannot commit. The next one steps around it.
      if (lostIds.size > known || transaction !== this.#running) return this.transact(work, lostIds)
      throw error instanceof StoreError ? error : unavailable(this.#subject, error)
    } finally {
      // It is only a precaution, so its failure must not stop saving.
      this.#logRetired ??= retireLog().catch(() => {})
    }
  }

  /** Writes and commits before it returns, which a page can still do as it closes. */
  async writeAtOnce(work: (transaction: DatabaseTransaction) => void): Promise<void> {
    if (!this.#connection) throw unavailable(this.#subject, 'The database is not open')
    // One that waits for an answer would hold this one up until the page is gone. It runs again.
    this.#running?.abort()
    this.#running = undefined
    const transaction = new DatabaseTransaction(this.#connection, this.#subject, new Set())
    work(transaction)
    await transaction.commit()
  }

  close(): void {
    this.#connection?.close()
    this.#connection = undefined
  }

  async #begin(lostIds: Set<EntityId>): Promise<DatabaseTransaction> {
    const connection = (this.#connection ??= await this.#open())
    try {
      return (this.#running = new DatabaseTransaction(connection, this.#subject, lostIds))
    } catch (error) {
      // Safari can lose a connection without a `close` event.
      this.#lose()
      throw unavailable(this.#subject, error)
    }
  }

  async #open(): Promise<IDBDatabase> {
    let connection: IDBDatabase
    try {
      const opened = await openDB(this.#name, FORMAT, {
        upgrade: (database, _from, _to, _transaction, event: CreationEvent) => {
          createStores(unwrap(database))
          if (event.dataLoss === 'total')
            this.#events.wiped(wiped(this.#subject, event.dataLossMessage))
        },
        // Letting go at once means that a deletion or a later format never waits for this tab.
        blocking: () => this.#lose(),
        terminated: () => this.#lose(),
      })
      connection = unwrap(opened)
    } catch (error) {
      if ((error as Error).name !== 'VersionError') throw unavailable(this.#subject, error)
      connection = await this.#openAsItIs()
    }
    const isOurs = STORES.every((name) => connection.objectStoreNames.contains(name))
    if (isOurs && connection.version === FORMAT) return connection
    connection.close()
    throw isOurs ? newer(this.#subject, 'another format') : nameTaken(this.#subject)
  }

  /** Only its object stores tell a later format of the kit's from another app's database. */
  async #openAsItIs(): Promise<IDBDatabase> {
    try {
      return unwrap(await openDB(this.#name))
    } catch (error) {
      throw unavailable(this.#subject, error)
    }
  }

  #lose(): void {
    this.close()
    this.#events.lost(unavailable(this.#subject, 'The database was deleted, upgraded or closed'))
  }
}
