import { attach, createLink, detach, hasChanged, type Link } from './links.js'
import { batch, jobs, runeAlerts, suspects } from './scheduler.js'
import type { Signal } from './Signal.js'
import { untrack } from './untrack.js'

/** One subscription: a leaf of the graph. With no `run`, it stands for all readers in runes. */
class Watcher<T> {
  /** Unset once the subscription has ended. */
  #link: Link | undefined
  #suspected = false
  /** Whether a change was found and is yet to be delivered. */
  #due = false
  readonly #run: ((value: T) => void) | undefined
  readonly #invalidate: (() => void) | undefined

  constructor(source: Signal<T>, run?: (value: T) => void, invalidate?: () => void) {
    this.#link = createLink(source, this)
    this.#run = run
    this.#invalidate = invalidate
  }

  start(): void {
    attach([this.#link!])
    this.#due = true
    this.deliver(true)
  }

  stop(): void {
    const link = this.#link
    this.#link = undefined
    if (link) detach([link])
  }

  mark(): void {
    if (!this.#run) runeAlerts.add(this.#invalidate!)
    if (!this.#suspected) suspects.push(this)
    this.#suspected = true
  }

  check(): void {
    this.#suspected = false
    if (this.#link && hasChanged(this.#link)) {
      jobs.push(this)
      this.#due = true
      this.#invalidate?.call(undefined)
    }
  }

  deliver(first?: boolean): void {
    const link = this.#due && this.#link
    this.#due = false
    // A later write may have undone the change, but whoever was invalidated still awaits a value.
    if (link && (hasChanged(link) || first || this.#invalidate)) {
      link.stamp = link.source.stamp
      this.#run?.call(undefined, link.source.unwrap() as T)
    }
  }
}

/** Subscribes to a node, as Svelte's store contract asks. If that throws, nothing is left linked. */
export function watch<T>(
  source: Signal<T>,
  run?: (value: T) => void,
  invalidate?: () => void,
): () => void {
  const watcher = new Watcher(source, run, invalidate)
  try {
    batch(() => untrack(() => watcher.start()))
  } catch (error) {
    watcher.stop()
    throw error
  }
  return () => watcher.stop()
}
