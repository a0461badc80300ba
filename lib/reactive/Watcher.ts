import { attach, createLink, detach, hasChanged, type Link } from './links.js'
import { batch, checks, jobs, runeAlerts } from './scheduler.js'
import type { Signal } from './Signal.js'
import { untrack } from './untrack.js'

/** One subscription: a leaf of the graph. With no `run`, it stands for all readers in runes. */
export class Watcher<T> {
  /** Unset once the subscription has ended. */
  #link: Link | undefined
  readonly #run: ((value: T) => void) | undefined
  readonly #invalidate: (() => void) | undefined
  #queued = false
  /** Whether the subscriber is owed a value, even if a later write has undone the change. */
  #owed = true

  /** Subscribes as Svelte's store contract asks. If that throws, nothing is left linked. */
  constructor(source: Signal<T>, run?: (value: T) => void, invalidate?: () => void) {
    this.#link = createLink(source, this)
    this.#run = run
    this.#invalidate = invalidate
    try {
      batch(() =>
        untrack(() => {
          attach([this.#link!])
          this.deliver()
        }),
      )
    } catch (error) {
      this.stop()
      throw error
    }
  }

  stop(): void {
    const link = this.#link
    this.#link = undefined
    if (link) detach([link])
  }

  mark(): undefined {
    if (this.#invalidate) {
      checks.push(this)
      if (!this.#run) runeAlerts.push(this.#invalidate)
    }
    if (!this.#queued) jobs.push(this)
    this.#queued = true
  }

  check(): boolean {
    if (!this.#link || this.#owed || !hasChanged(this.#link)) return false
    this.#owed = true
    this.#invalidate!()
    return this.#run !== undefined
  }

  deliver(): void {
    const link = this.#link
    const owed = this.#owed
    this.#queued = this.#owed = false
    if (link && (hasChanged(link) || owed)) {
      link.stamp = link.source.stamp
      this.#run?.(link.source.unwrap() as T)
    }
  }
}
