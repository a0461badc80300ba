import { Cell } from '../reactive/Cell.js'
import { ReadableStore } from '../reactive/ReadableStore.js'
import { reportUncaught } from '../reactive/reportUncaught.js'
import { StoreError, type StoreErrorCode } from '../reactive/StoreError.js'
import type { EntityStore } from '../stores/EntityStore.js'
import { Reporter } from './errors.js'
import { Replica } from './Replica.js'
import { TabChannel } from './TabChannel.js'
import type { EntityPersistenceOptions, PersistenceState, PersistenceStatus } from './types.js'

const FIRST_RETRY_MS = 250
const LAST_RETRY_MS = 30_000

/** After one of these, writing could destroy data, so the database is left alone for good. */
const FINAL: StoreErrorCode[] = ['newer-version', 'migration-failed', 'damaged-data']

/** Keeps an `EntityStore` in IndexedDB, a record per row, and equal in all tabs. */
export class EntityPersistence<T extends object = object> extends ReadableStore<PersistenceState> {
  /** Resolves when the saved rows are in the store, or could not be read. It never rejects. */
  readonly ready: Promise<void>
  readonly #state: Cell<PersistenceState>
  readonly #reporter: Reporter<unknown>
  readonly #replica: Replica<T>
  /** Unset where there is no IndexedDB, and so nothing to retry or to follow. */
  readonly #tabs: TabChannel | undefined
  /** The end of the latest round with the database. Rounds run one at a time, and never reject. */
  #lastRound: Promise<void> = Promise.resolve()
  /** Whether that round has yet to start, so that more changes can join it. */
  #isQueued = false
  #failure: StoreError | undefined
  #isHalted = false
  #isDestroyed = false
  #retryMs = FIRST_RETRY_MS
  #retryTimer: ReturnType<typeof setTimeout> | undefined

  constructor(store: EntityStore<T>, options: EntityPersistenceOptions) {
    if (typeof options?.name !== 'string' || !options.name) {
      throw new StoreError(
        'invalid-argument',
        "EntityPersistence needs a name for its database. Pass one, as in { name: 'todos' }.",
      )
    }
    const state = new Cell<PersistenceState>({ status: 'loading' })
    super(state)
    this.#state = state

    const canStore = 'indexedDB' in globalThis
    // A server is not expected to have a database, so its log is spared.
    const isServer = !canStore && typeof window === 'undefined'
    this.#reporter = new Reporter(options.onError ?? (isServer ? () => {} : undefined))
    this.#replica = new Replica(store, options, {
      changed: () => {
        if (state.value.status === 'saved') this.#show('saving')
        this.#queueRound()
      },
      report: (error, record) => this.#reporter.report(error, record),
      lost: (error) => this.#isDestroyed || this.#fail(error),
    })
    if (canStore) {
      this.#tabs = new TabChannel(options.name, {
        heard: () => this.#queueRound(),
        // Merely returning to a tab must not bring back a database that the user has deleted.
        woke: () => this.#replica.isConnected && this.#queueRound(),
      })
    }
    this.ready = this.#queueRound()
  }

  /**
   * Resolves once the database has committed all writes so far, and the store holds all that other
   * tabs have committed. Rejects with a `StoreError` if something could not be saved.
   */
  async flush(): Promise<void> {
    await this.#queueRound()
    const error = this.#failure ?? this.#replica.refusal
    if (error) throw error
  }

  /** Lets go of the store. Writes made until now are still saved, and `flush` tells how that went. */
  destroy(): void {
    if (this.#isDestroyed) return
    if (this.#replica.hasUnsaved || this.#state.value.status === 'saving') this.#queueRound()
    this.#isDestroyed = true
    this.#replica.detach()
    this.#tabs?.destroy()
    clearTimeout(this.#retryTimer)
    this.#lastRound.then(() => this.#replica.close())
  }

  #queueRound(): Promise<void> {
    if (!this.#isQueued && !this.#isDestroyed) {
      this.#isQueued = true
      this.#lastRound = this.#lastRound.then(() => this.#runRound())
    }
    return this.#lastRound
  }

  async #runRound(): Promise<void> {
    this.#isQueued = false
    if (this.#isHalted) return
    clearTimeout(this.#retryTimer)
    try {
      if (await this.#replica.sync()) this.#tabs?.announce()
    } catch (error) {
      this.#recoverFrom(error as StoreError)
      return this.#fail(error as StoreError)
    }
    // A deletion waits for the running transaction, and then takes its work along.
    if (!this.#replica.isConnected && this.#failure) return
    this.#failure = undefined
    this.#retryMs = FIRST_RETRY_MS
    this.#reporter.reset()
    this.#show(this.#replica.refusal ? 'error' : this.#replica.hasUnsaved ? 'saving' : 'saved')
  }

  #recoverFrom({ code, cause }: StoreError): void {
    const isForbidden = (cause as Error | undefined)?.name === 'SecurityError'
    if (!this.#tabs || isForbidden || FINAL.includes(code)) {
      this.#isHalted = true
      this.destroy()
    } else if (!this.#isDestroyed) {
      this.#retryTimer = setTimeout(() => this.#queueRound(), this.#retryMs)
      this.#retryMs = Math.min(2 * this.#retryMs, LAST_RETRY_MS)
    }
  }

  #fail(error: StoreError): void {
    this.#failure = error
    this.#show('error')
    this.#reporter.report(error)
  }

  #show(status: PersistenceStatus): void {
    try {
      if (status !== this.#state.value.status) this.#state.set({ status })
    } catch (error) {
      reportUncaught(error)
    }
  }
}
