import { bindMethod } from './bound.js'

/** What a `ReadableStore` shows: any other store of the kit will do. */
export interface StoreSource<T> {
  readonly current: T
  subscribe(run: (value: T) => void, invalidate?: () => void): () => void
}

/** The base of every store in the kit. It works with `$store`, `derived` and `get`. */
export abstract class ReadableStore<T> {
  readonly #source: StoreSource<T>

  /** A subclass keeps a `Store` or a `Computed` to itself, and passes it here to be shown. */
  constructor(source: StoreSource<T>) {
    this.#source = source
    // Enumerable, so that `{ ...store }` is a store too.
    bindMethod(this, 'subscribe', true)
  }

  /** The value now. Reading it is tracked by `Computed` and by runes. */
  get current(): T {
    return this.#source.current
  }

  /** Calls `run` now and after each change, until the returned function is called. */
  subscribe(run: (value: T) => void, invalidate?: () => void): () => void {
    return this.#source.subscribe(run, invalidate)
  }
}
