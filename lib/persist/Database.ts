import { openDB, unwrap } from 'idb'
import { StoreError } from '../reactive/StoreError.js'
import type { EntityId } from '../stores/types.js'
import { damaged, newer, unavailable } from './errors.js'
import { createStores, FORMAT, STORES, Transaction } from './Transaction.js'

/** The connection to one IndexedDB database. It opens when needed, and again after it is lost. */
export class Database {
  readonly #name: string
  readonly #subject: string
  readonly #onLost: (error: StoreError) => void
  #connection: IDBDatabase | undefined

  constructor(name: string, subject: string, onLost: (error: StoreError) => void) {
    this.#name = name
    this.#subject = subject
    this.#onLost = onLost
  }

  get isOpen(): boolean {
    return !!this.#connection
  }

  /** Runs `work` as one transaction, and resolves once that has committed. Throws `StoreError`s. */
  async transact(
    work: (transaction: Transaction) => Promise<void>,
    lostIds = new Set<EntityId>(),
  ): Promise<void> {
    const known = lostIds.size
    const transaction = await this.#begin(lostIds)
    try {
      await work(transaction)
      await transaction.commit()
    } catch (error) {
      transaction.abort()
      // A transaction that has read a lost value cannot commit. The next one steps around it.
      if (lostIds.size > known) return this.transact(work, lostIds)
      throw error instanceof StoreError ? error : unavailable(this.#subject, error)
    }
  }

  close(): void {
    this.#connection?.close()
    this.#connection = undefined
  }

  async #begin(lostIds: Set<EntityId>): Promise<Transaction> {
    const connection = (this.#connection ??= await this.#open())
    try {
      return new Transaction(connection, this.#subject, lostIds)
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
        upgrade: (database) => createStores(unwrap(database)),
        // Letting go at once means that a deletion or a later format never waits for this tab.
        blocking: () => this.#lose(),
        terminated: () => this.#lose(),
      })
      connection = unwrap(opened)
    } catch (error) {
      if ((error as Error).name !== 'VersionError') throw unavailable(this.#subject, error)
      throw newer(this.#subject, 'another format')
    }
    if (STORES.every((name) => connection.objectStoreNames.contains(name))) return connection
    connection.close()
    throw damaged(this.#subject, 'Other code made a database of this name')
  }

  #lose(): void {
    this.close()
    this.#onLost(unavailable(this.#subject, 'The database was deleted, upgraded or closed'))
  }
}
