import { currentEpoch } from './epoch.js'
import { evaluation } from './Evaluation.js'
import { attach, createLink, detach, hasChanged, type Link } from './links.js'
import { isWatchingRunes, type RuneWatch } from './RuneWatch.js'
import { allowRerunWatch, isSampled } from './sampling.js'
import { batch } from './scheduler.js'
import { Signal } from './Signal.js'
import { StoreError } from './StoreError.js'
import { untrack } from './untrack.js'

/**
 * A node that computes its value from the nodes that its function reads. It knows how to check and
 * run itself, and the `Evaluation` decides when.
 */
export class Derived<T> extends Signal<T> {
  /**
   * - `checked`: right as of `#checkedAt`, and for as long as it is observed.
   * - `marked`: a source may have changed, and the observers have been told.
   * - `unchecked`: a source may have changed, and they have not.
   */
  status: 'checked' | 'marked' | 'unchecked' = 'unchecked'
  /** What `value` holds. With `none`, the function has to run. */
  result: 'none' | 'value' | 'error' = 'none'
  /** True from `enter` to `leave`. A read in that time closes a cycle. */
  isBusy = false
  /** The node to go on with once this one is up to date. */
  waiter: Derived<unknown> | undefined
  readonly bornAt = evaluation.runs
  readonly #compute: () => T
  readonly #runes: RuneWatch | undefined
  /** What the last run read, in order. These are attached only while this node is observed. */
  readonly #sources: Link[] = []
  /** How far the check or the run has come in `#sources`. */
  #cursor = 0
  /** The number of its last run among those of all nodes. */
  #run = 0
  #runCount = 0
  #checkedAt = 0

  /** `runes` is for a function of the app's, which may read runes as well as stores. */
  constructor(compute: () => T, runes?: RuneWatch) {
    super()
    this.#compute = compute
    this.#runes = runes
  }

  mark(): this | undefined {
    if (this.status === 'marked') return undefined
    this.status = 'marked'
    return this
  }

  override setObserved(): Link[] {
    this.status = 'unchecked'
    return this.#sources
  }

  override unwrap(): T {
    if (this.result === 'value') return this.value
    throw this.value
  }

  override refresh(shielded?: boolean): void {
    if (this.isBusy) throw cycleError(this.#compute)
    if (this.#isUpToDate()) return
    if (shielded || evaluation.isActive) evaluation.refresh(this)
    else refreshShielded(this)
  }

  override awaitsCheck(): this is Derived<unknown> {
    return !this.#isUpToDate() && !this.isBusy
  }

  enter(waiter: Derived<unknown> | undefined): this {
    this.#checkedAt = currentEpoch()
    this.#cursor = 0
    // An error may have come from a source that left no stamp, such as one in a cycle.
    if (this.result === 'error') this.result = 'none'
    this.status = 'checked'
    this.isBusy = true
    this.waiter = waiter
    return this
  }

  leave(): Derived<unknown> | undefined {
    const { waiter } = this
    this.isBusy = false
    this.waiter = undefined
    return waiter
  }

  /**
   * Goes through the sources until one has changed, which voids the value. It stops at one that has
   * to be brought up to date first and returns it, to be called again with that one as `checked`.
   */
  checkSources(checked: Derived<unknown> | undefined): Derived<unknown> | undefined {
    while (this.result === 'value' && this.#cursor < this.#sources.length) {
      const link = this.#sources[this.#cursor]!
      const { source } = link
      if (source !== checked && source.awaitsCheck()) return source
      if (source === checked ? source.differsFrom(link.stamp) : mayHaveChanged(link)) {
        this.result = 'none'
      }
      this.#cursor++
    }
    return undefined
  }

  /** Calls the function, and keeps what it returns or throws. */
  run(): void {
    const outer = evaluation.reader
    evaluation.reader = this
    this.#run = ++evaluation.runs
    this.#cursor = 0
    try {
      const value = isSampled(++this.#runCount) ? this.#computeSampled() : this.#compute()
      // The function may have caught the interruption.
      if (evaluation.isInterrupted) return
      this.accept(value)
      this.result = 'value'
    } catch (error) {
      evaluation.noteError(this, error)
      if (evaluation.isInterrupted) return
      super.accept(error as T, {})
      this.result = 'error'
    } finally {
      evaluation.reader = outer
    }
    if (this.#cursor < this.#sources.length) this.#dropUnread()
  }

  /** Records a read. A run mostly reads what the last one did, so links are reused in place. */
  track(source: Signal<unknown>): Link | undefined {
    if (source.readIn === this.#run) return undefined
    source.readIn = this.#run
    const link = this.#sources[this.#cursor++]
    return link?.source === source ? link : this.#insert(source, this.#cursor - 1)
  }

  #computeSampled(): T {
    // One watch serves a whole chain: the node that opened it goes stale with any of the others.
    if (!this.#runes || isWatchingRunes()) return this.#compute()
    const isWatched = this.#runCount === 1 || allowRerunWatch()
    return isWatched ? this.#runes.watch(this.#compute) : this.#compute()
  }

  #insert(source: Signal<unknown>, position: number): Link {
    const link = createLink(source, this)
    const displaced = this.#sources[position]
    if (displaced) this.#sources.push(displaced)
    this.#sources[position] = link
    if (this.first) attach([link])
    return link
  }

  #dropUnread(): void {
    const unread = this.#sources.splice(this.#cursor)
    if (this.first) detach(unread)
  }

  /** Only an observed node is told of changes. The others go by the epoch. */
  #isUpToDate(): boolean {
    if (this.status !== 'checked') return false
    return this.first !== undefined || this.#checkedAt === currentEpoch()
  }
}

/** A source that throws counts as changed, so that the function meets the error and may catch it. */
function mayHaveChanged(link: Link): boolean {
  try {
    return hasChanged(link)
  } catch {
    return true
  }
}

/** Batched, so that no subscriber runs in the middle of a computation that writes. */
function refreshShielded(node: Derived<unknown>): void {
  batch(() => untrack(() => evaluation.refresh(node)))
}

function cycleError(compute: () => unknown): StoreError {
  return new StoreError(
    'cycle',
    `The Computed ${compute} depends on its own value. Break the cycle.`,
  )
}
