import { createSubscriber } from 'svelte/reactivity'
import type { Derived } from './Derived.js'
import { advanceEpoch } from './epoch.js'
import { evaluation } from './Evaluation.js'
import { isTracking } from './isTracking.js'
import type { Link } from './links.js'
import { isReadByWatch } from './RuneWatch.js'
import { Watcher } from './Watcher.js'

/** Like `!==`, but NaN, the one value that is unequal to itself, does not differ from NaN. */
export const differ = (a: unknown, b: unknown): boolean => a !== b && (a === a || b === b)

/** Equal primitives get equal stamps. An object may have changed in place, so it gets a new one. */
export const stampOf = (value: unknown): unknown =>
  (typeof value === 'object' && value !== null) || typeof value === 'function' ? {} : value

/**
 * A node of the reactive graph that holds a value. A write pushes a mark to everything downstream;
 * values are then pulled, so nothing is computed twice or from a half-updated graph.
 */
export class Signal<T> {
  declare value: T
  /** Stands for the value as it is now. An observer keeps the stamp it saw, to compare later. */
  declare stamp: unknown
  /** The ends of the list of observers. Both are unset while nobody observes this node. */
  first: Link | undefined
  last: Link | undefined
  /** The last run of a computation to read this node, so that reading twice links once. */
  readIn = 0
  #nextMarked: Signal<unknown> | undefined
  #runeSubscriber: (() => void) | undefined

  /** A node that finds its value in `refresh` starts with none. */
  constructor(value?: T) {
    this.value = value as T
    this.stamp = stampOf(value)
  }

  /** The value, as a tracked read. */
  get current(): T {
    const { reader } = evaluation
    const link = reader?.track(this)
    // A computation is hidden from runes, but a `$derived` that it reads is not.
    if (!isReadByWatch() && (reader === undefined || isTracking())) this.#trackInRunes()
    this.refresh()
    if (link !== undefined) link.stamp = this.stamp
    return this.unwrap()
  }

  subscribe(run?: (value: T) => void, invalidate?: () => void): () => void {
    const watcher = new Watcher(this, run, invalidate)
    return () => watcher.stop()
  }

  /** Takes a new value without telling anyone. */
  accept(value: T, stamp = stampOf(value)): void {
    this.value = value
    this.stamp = stamp
  }

  /** Marks everything downstream as possibly changed. The caller flushes. */
  notify(): void {
    advanceEpoch()
    // A queue threaded through the nodes themselves: no recursion, and nothing to allocate.
    let tail = this as Signal<unknown>
    for (let signal: Signal<unknown> | undefined = tail; signal !== undefined;) {
      for (let link = signal.first; link !== undefined; link = link.next) {
        const marked = link.observer.mark()
        if (marked !== undefined) tail = tail.#nextMarked = marked
      }
      const next: Signal<unknown> | undefined = signal.#nextMarked
      signal.#nextMarked = undefined
      signal = next
    }
  }

  /** Whether an observer that saw `stamp` has missed a change. Refresh first. */
  differsFrom(stamp: unknown): boolean {
    return differ(stamp, this.stamp)
  }

  /** The value as of the last refresh. */
  unwrap(): T {
    return this.value
  }

  /** Brings `value` and `stamp` up to date. `shielded`: the caller is batched and untracked. */
  refresh(shielded?: boolean): void
  refresh(): void {}

  /** Whether `refresh` would have to check further sources, which the `Evaluation` does in a loop. */
  awaitsCheck(): this is Derived<unknown> {
    return false
  }

  /** Called when the first observer comes and the last one goes. Gives links to do likewise. */
  setObserved?(observed: boolean): Link[] | void

  #trackInRunes(): void {
    this.#runeSubscriber ??= createSubscriber((update) => this.subscribe(undefined, update))
    this.#runeSubscriber()
  }
}
