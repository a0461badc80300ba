import { bound } from '../reactive/bound.js'
import { Cell } from '../reactive/Cell.js'
import { ReadableStore } from '../reactive/ReadableStore.js'
import { reportUncaught } from '../reactive/reportUncaught.js'
import { StoreError, type StoreErrorCode } from '../reactive/StoreError.js'
import type { EntityStore } from '../stores/EntityStore.js'
import { Replica } from './Replica.js'
import { Reporter } from './Reporter.js'
import { Rounds } from './Rounds.js'
import { TabChannel } from './TabChannel.js'
import type { EntityPersistenceOptions, PersistenceState, PersistenceStatus } from './types.js'

/** After one of these, writing could destroy data, so the database is left alone for good. */
const FINAL: StoreErrorCode[] = ['newer-version', 'migration-failed', 'damaged-data']

/**
 * - `attached`: it follows the store and other tabs.
 * - `detached`: it has let go of the store, and saves what was written until then.
 * - `halted`: it has let go, and nothing more can be saved.
 */
type Phase = 'attached' | 'detached' | 'halted'

/** The last `erase` of each database on this page. One that opens it meanwhile must not read the old rows. */
const erasures = new Map<string, Promise<void>>()

/** Keeps an `EntityStore` in IndexedDB, a record per row, and equal in all tabs. */
export class EntityPersistence<T extends object = object> extends ReadableStore<PersistenceState> {
  /** Resolves when the saved rows are in the store, or could not be read. It never rejects. */
  readonly ready: Promise<void>
  readonly #state: Cell<PersistenceState>
  readonly #reporter: Reporter<unknown>
  readonly #replica: Replica<T>
  readonly #name: string
  readonly #rounds: Rounds
  /** Unset where there is no IndexedDB, and so nothing to retry or to follow. */
  readonly #tabs: TabChannel | undefined
  readonly #isServer: boolean
  #phase: Phase = 'attached'
  #failure: StoreError | undefined

  /** Starts loading the saved rows into `store`, which can be used meanwhile. */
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
    this.#name = options.name
    this.#rounds = new Rounds(() => this.#runRound(), erasures.get(options.name))

    const canStore = 'indexedDB' in globalThis
    // A server is not expected to have a database, so its log and its pages are spared the error.
    this.#isServer = !canStore && typeof window === 'undefined'
    this.#reporter = new Reporter(options.onError ?? (this.#isServer ? () => {} : undefined))
    this.#replica = new Replica(store, options, {
      changed: () => this.#save(),
      report: (error, record) => this.#reporter.report(error, record),
      lost: (error) => this.#phase === 'attached' && this.#fail(error),
    })
    if (canStore) {
      this.#tabs = new TabChannel(options.name, {
        heard: () => this.#rounds.queue(),
        // Merely returning to a tab must not bring back a database that the user has deleted.
        woke: () => this.#replica.isConnected && this.#rounds.queue(),
        leaving: () => this.#leaveParcel(),
      })
    }
    this.ready = this.#rounds.queue()
  }

  /**
   * Resolves once the database has committed all writes so far, and the store holds all that other
   * tabs have committed. Rejects with a `StoreError` if something could not be saved.
   */
  async flush(): Promise<void> {
    await (this.#phase === 'attached' ? this.#rounds.queue() : this.#rounds.idle)
    this.#throwIfUnsaved()
  }

  /** Lets go of the store. Writes made until now are still saved, and `flush` tells how that went. */
  destroy(): void {
    this.#detach()
  }

  /**
   * Lets go of the store and empties it, pending edits and undo steps included. The database stays.
   * Resolves once earlier writes are saved. If it rejects, calling it again tries them again.
   */
  @bound
  async release(): Promise<void> {
    this.#replica.port.assertNoWriteOpen('release')
    this.#detach()
    this.#replica.port.release()
    await this.#rounds.idle
    if (this.#failure) await this.#rounds.queue()
    this.#replica.close()
    this.#throwIfUnsaved()
  }

  /** As `release`, but the rows and backups leave the disk, and the stores of other tabs too. */
  @bound
  async erase(): Promise<void> {
    this.#replica.port.assertNoWriteOpen('erase')
    this.#phase = 'halted'
    this.#detach()
    this.#replica.port.release()
    if (!this.#tabs) return
    const erasure = this.#eraseDatabase(this.#tabs)
    erasures.set(
      this.#name,
      erasure.catch(() => {}),
    )
    await erasure
  }

  async #eraseDatabase(tabs: TabChannel): Promise<void> {
    await this.#rounds.idle
    try {
      await this.#replica.erase()
    } catch (error) {
      this.#fail(error as StoreError)
      throw error
    } finally {
      this.#replica.close()
    }
    tabs.announce()
    this.#replica.outbox.clear()
    this.#failure = undefined
    this.#show('saved')
  }

  #save(): void {
    if (this.#phase !== 'attached') return
    if (this.#state.value.status === 'saved') this.#show('saving')
    if (this.#tabs?.isPageHidden) queueMicrotask(() => this.#leaveParcel())
    this.#rounds.queue()
  }

  async #leaveParcel(): Promise<void> {
    // The page may live on. A parcel that failed is left to the rounds, which retry at a pace.
    if ((await this.#replica.leaveParcel()) && this.#phase === 'attached') this.#rounds.queue()
  }

  #detach(): void {
    if (this.#phase === 'attached') {
      this.#phase = 'detached'
      if (!this.#replica.outbox.unsaved.isEmpty) this.#rounds.queue()
    }
    this.#replica.port.detach()
    this.#tabs?.destroy()
    this.#rounds.cancelRetry()
    this.#rounds.idle.then(() => this.#replica.close())
  }

  async #runRound(): Promise<void> {
    if (this.#phase === 'halted') return
    try {
      if (await this.#replica.sync()) this.#tabs?.announce()
    } catch (error) {
      this.#recoverFrom(error as StoreError)
      return this.#fail(error as StoreError)
    }
    // A deletion waits for the running transaction, and then takes its work along.
    if (!this.#replica.isConnected && this.#failure) return
    this.#failure = undefined
    this.#rounds.succeeded()
    if (this.#phase === 'attached') this.#tabs?.listenLast()
    this.#reporter.reset()
    const { refusal, unsaved } = this.#replica.outbox
    this.#show(refusal ? 'error' : unsaved.isEmpty ? 'saved' : 'saving')
  }

  #recoverFrom({ code, cause }: StoreError): void {
    const isForbidden = (cause as Error | undefined)?.name === 'SecurityError'
    if (!this.#tabs || isForbidden || FINAL.includes(code)) {
      this.#phase = 'halted'
      this.#detach()
    } else if (this.#phase === 'attached') this.#rounds.retryLater()
  }

  #fail(error: StoreError): void {
    this.#failure = error
    if (!this.#isServer) this.#show('error')
    this.#reporter.report(error)
  }

  #throwIfUnsaved(): void {
    const error = this.#failure ?? this.#replica.outbox.refusal
    if (!error) return
    this.#show('error')
    throw error
  }

  #show(status: PersistenceStatus): void {
    try {
      if (status !== this.#state.value.status) this.#state.set({ status })
    } catch (error) {
      reportUncaught(error)
    }
  }
}
