import { createLink, hasChanged, setAttached, type Link } from './links.js'
import { batch } from './scheduler.js'
import { advanceEpoch, epoch, Signal } from './Signal.js'
import { StoreError } from './StoreError.js'
import { reader, setReader, untrack } from './untrack.js'

let runs = 0

// Only `tracked` and `Chainable` set `afterRead`, `ceiling` and `postponed`. Each is tested alone
// before use, so that a bundler drops its branches from an app that has neither.

/** Set when this read has used a source that cannot report its changes. */
let afterRead: (() => void) | undefined

/** Makes unobserved nodes check their sources again at the next read. */
export function expireAfterRead(): void {
  afterRead = () => {
    afterRead = undefined
    advanceEpoch()
  }
}

/** How many computations are running, one inside the other. */
export let depth = 0

/** The depth from which `descend` takes over. 0 until a read meets its first `Computed`. */
export let ceiling = 0

export function setCeiling(next: number): void {
  ceiling = next
}

/** The node that lay too deep. While it is set, the stack is unwinding and results are void. */
export let postponed: Derived<unknown> | undefined

export function setPostponed(node: typeof postponed): void {
  postponed = node
}

/** A node that computes its value from the nodes that its function reads. */
export class Derived<T> extends Signal<T> {
  readonly #compute: () => T
  /** What the last run read, in order. These are attached only while this node is observed. */
  readonly #sources: Link[] = []
  #cursor = 0
  #run = 0
  /** Whether a source may have changed. Only an observed node is told; others go by the epoch. */
  #stale = true
  #checkedAt = 0
  protected busy = false
  /** False before the first run and after a throw, when `value` holds the error. */
  #succeeded = false

  constructor(compute: () => T) {
    super()
    this.#compute = compute
  }

  mark(): this | undefined {
    if (this.#stale) return undefined
    this.#stale = true
    return this
  }

  /** Records a read. A run mostly reads what the last one did, so links are reused in place. */
  track(source: Signal<unknown>): Link | undefined {
    if (source.readIn === this.#run) return undefined
    source.readIn = this.#run
    const position = this.#cursor++
    let link = this.#sources[position]
    if (link?.source !== source) {
      if (link) this.#sources.push(link)
      link = this.#sources[position] = createLink(source, this)
      if (this.first) setAttached([link], true)
    }
    return link
  }

  override setObserved(): Link[] {
    this.#stale = true
    return this.#sources
  }

  override unwrap(): T {
    if (this.#succeeded) return this.value
    throw this.value
  }

  override refresh(shielded?: boolean): void {
    if (this.busy) {
      throw new StoreError(
        'cycle',
        `The Computed ${this.#compute} depends on its own value. Break the cycle.`,
      )
    }
    if (!this.#stale && (this.first || this.#checkedAt === epoch)) return
    // Batched, so that no subscriber runs in the middle of a computation that writes.
    if (!depth && !shielded) return refreshShielded(this)
    if (ceiling && depth < ceiling) this.update()
    else this.descend()
    if (postponed) throw postponed
    if (afterRead && !depth) afterRead()
  }

  /** Stands in for `update` at the ceiling, so that a subclass can guard the stack. */
  protected descend(): void {
    this.update()
  }

  protected update(): void {
    const sources = this.#sources
    const outer = reader
    this.#stale = false
    this.#checkedAt = epoch
    this.busy = true
    this.#cursor = sources.length
    depth++
    try {
      if (!this.#succeeded || sources.some(hasChanged)) {
        this.#succeeded = false
        this.#cursor = 0
        this.#run = ++runs
        setReader(this)
        this.accept(this.#compute())
        this.#succeeded = !postponed
      }
    } catch (error) {
      if (!postponed) {
        this.#succeeded = false
        super.accept(error as T, {})
      }
    }
    setReader(outer)
    depth--
    this.busy = false
    if (postponed) this.#stale = true
    else if (this.#cursor < sources.length) {
      const unread = sources.splice(this.#cursor)
      if (this.first) setAttached(unread, false)
    }
  }
}

/** A function of its own, since closures in `refresh` would cost each call an allocation. */
const refreshShielded = (node: Signal<unknown>) => batch(() => untrack(() => node.refresh(true)))
