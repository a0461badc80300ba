import { bound } from './bound.js'
import { checkFunction } from './checkFunction.js'
import { Derived } from './Derived.js'
import { ReadableStore } from './ReadableStore.js'
import { warnOfRunes } from './RuneWatch.js'

/** A lazy store of a function's result. Its inputs are the stores that the last run read. */
export class Computed<T> extends ReadableStore<T> {
  constructor(compute: () => T) {
    checkFunction(compute, 'argument of Computed')
    super(new Derived(compute, warnOfRunes(compute, 'Computed')))
  }

  /** The value now, as a tracked read. Throws what the function threw. */
  @bound
  get(): T {
    return this.current
  }
}
