import { ReadableStore } from './ReadableStore.js'
import { Signal } from './Signal.js'
import { untrack } from './untrack.js'

/** A writable store of one value. */
export class Store<T> extends ReadableStore<T> {
  readonly #signal: Signal<T>

  constructor(initial: T) {
    const signal = new Signal(initial)
    super(signal)
    this.#signal = signal
  }

  /** The value now, as a tracked read. */
  get(): T {
    return this.current
  }

  /** Replaces the value. An equal primitive is silent, and an object always notifies. */
  set(value: T): void {
    this.#signal.set(value)
  }

  /** Sets the value to what `updater` makes of it. */
  update(updater: (value: T) => T): void {
    untrack(() => this.set(updater(this.#signal.value)))
  }

  /** Tells subscribers after the value was changed in place. */
  refresh(): void {
    this.#signal.set(this.#signal.value, {})
  }
}
