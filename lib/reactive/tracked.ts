import { get, type Readable } from 'svelte/store'
import { Cell } from './Cell.js'
import { Computed } from './Computed.js'
import { advanceEpoch } from './epoch.js'
import { evaluation } from './Evaluation.js'
import { ReadableStore } from './ReadableStore.js'
import { reportUncaught } from './reportUncaught.js'
import { StoreError } from './StoreError.js'
import { subscribeTo } from './subscribeTo.js'
import { untrack } from './untrack.js'

/** What bridged changes have thrown during the write that `rethrowBridged` is making. */
let caught: unknown[] | undefined

/** Makes a write to a foreign store, and then throws the first error that its change led to. */
export function rethrowBridged(write: () => void): void {
  const outer = caught
  const errors: unknown[] = (caught = [])
  try {
    write()
  } finally {
    caught = outer
  }
  if (errors.length) throw errors[0]
}

/** Mirrors a foreign store: subscribed to it while observed, and asking at each read while not. */
class Bridge<T> extends Cell<T> {
  readonly #store: Readable<T>
  #unsubscribe: (() => void) | undefined

  constructor(store: Readable<T>) {
    super()
    this.#store = store
  }

  override setObserved(observed: boolean): void {
    if (observed) return
    const unsubscribe = this.#unsubscribe
    this.#unsubscribe = undefined
    advanceEpoch()
    if (unsubscribe) untrack(unsubscribe)
  }

  // Subscribing waits for the read that follows each new link, where a throw can do no harm.
  override refresh(): void {
    if (this.#unsubscribe) return
    untrack(() => {
      if (this.first) {
        this.#unsubscribe = subscribeTo(this.#store, (value: T) =>
          this.#unsubscribe ? this.#hear(value) : this.accept(value),
        )
      } else {
        this.accept(get(this.#store))
        evaluation.expireAfterRead()
      }
    })
  }

  /** Svelte's stores share one queue of subscribers, and a throw into it stops them all for good. */
  #hear(value: T): void {
    try {
      this.set(value)
    } catch (error) {
      if (caught) caught.push(error)
      else reportUncaught(error)
    }
  }
}

/** A read-only bridge from any Svelte store, so that a `Computed` can track it. */
export function tracked<T>(store: Readable<T>): Computed<T> {
  if (typeof store?.subscribe !== 'function') {
    throw new StoreError(
      'invalid-argument',
      'tracked() needs a store: pass an object with a subscribe method, not its value.',
    )
  }
  const source = store instanceof ReadableStore ? (store as ReadableStore<T>) : new Bridge(store)
  return new Computed(() => source.current)
}
