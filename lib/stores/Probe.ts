import { Signal } from '../reactive/Signal.js'
import { setListening, type Listeners } from './listeners.js'

/** A node for something that is cheap to look up, and that has changed only if it is not identical. */
export class Probe<T, Row> extends Signal<T> {
  readonly #listeners: Listeners<Row>
  readonly #read: () => T
  readonly #key: unknown

  /** While observed, it is read again whenever the listeners under `key` are told. */
  constructor(listeners: Listeners<Row>, read: () => T, key?: unknown) {
    super()
    this.#listeners = listeners
    this.#read = read
    this.#key = key
  }

  hear(): void {
    this.notify()
  }

  override refresh(): void {
    this.stamp = this.value = this.#read()
  }

  override setObserved(observed: boolean): void {
    setListening(this.#listeners, this.#key, this, observed)
  }
}
