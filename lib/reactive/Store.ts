import { bound } from './bound.js'
import { Cell } from './Cell.js'
import { ReadableStore } from './ReadableStore.js'
import { untrack } from './untrack.js'

/** A writable store of one value. */
export class Store<T> extends ReadableStore<T> {
  readonly #cell: Cell<T>

  constructor(initial: T) {
    const cell = new Cell(initial)
    super(cell)
    this.#cell = cell
  }

  /** The value now, as a tracked read. */
  @bound
  get(): T {
    return this.current
  }

  /** Replaces the value. An equal primitive is silent, and an object always notifies. */
  @bound
  set(value: T): void {
    this.#cell.set(value)
  }

  /** Sets the value to what `updater` makes of it. */
  @bound
  update(updater: (value: T) => T): void {
    untrack(() => this.set(updater(this.#cell.value)))
  }

  /** Tells subscribers after the value was changed in place. */
  @bound
  refresh(): void {
    this.#cell.set(this.#cell.value, {})
  }
}
