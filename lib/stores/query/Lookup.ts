import { Signal } from '../../reactive/Signal.js'
import type { RowListeners } from '../RowListeners.js'

/** A node for something that is cheap to look up, and that has changed only if it is not identical. */
export class Lookup<T, Row> extends Signal<T> {
  readonly #listeners: RowListeners<Row>
  readonly #key: unknown
  readonly #read: () => T

  /** While observed, it is read again whenever the listeners under `key` are told. */
  constructor(listeners: RowListeners<Row>, key: unknown, read: () => T) {
    super()
    this.#listeners = listeners
    this.#key = key
    this.#read = read
  }

  hear(): void {
    this.notify()
  }

  override refresh(): void {
    this.stamp = this.value = this.#read()
  }

  override setObserved(observed: boolean): void {
    this.#listeners.setListening(this.#key, this, observed)
  }
}
