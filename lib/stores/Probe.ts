import { Signal } from '../reactive/Signal.js'

/** A node for something that is cheap to look up, and that has changed only if it is not identical. */
export class Probe<T> extends Signal<T> {
  readonly #read: () => T
  readonly #listen: (listener: () => void) => () => void
  #stop: (() => void) | undefined

  constructor(read: () => T, listen: (listener: () => void) => () => void) {
    super(undefined as T)
    this.#read = read
    this.#listen = listen
  }

  override refresh(): void {
    this.stamp = this.value = this.#read()
  }

  override setObserved(observed: boolean): void {
    if (observed) this.#stop = this.#listen(() => this.notify())
    else this.#stop!()
  }
}
