import { Chainable } from './Chainable.js'
import { checkFunction } from './checkFunction.js'
import { ReadableStore } from './ReadableStore.js'

/** A lazy store of a function's result. Its inputs are the stores that the last run read. */
export class Computed<T> extends ReadableStore<T> {
  constructor(compute: () => T) {
    super(new Chainable(checkFunction(compute, 'argument of Computed')))
  }

  /** The value now, as a tracked read. Throws what the function threw. */
  get(): T {
    return this.current
  }
}
