import { ceiling, depth, Derived, postponed, setCeiling, setPostponed } from './Derived.js'

/** How deep computations nest before the stack is unwound and the deepest is computed first. */
const MAX_DEPTH = 1000

/** The node of a `Computed`. Apps chain those to any length, and the stack must not overflow. */
export class Chainable<T> extends Derived<T> {
  protected override descend(): void {
    if (ceiling) return setPostponed(postponed ?? this)
    // The limit creeps up, so that even a chain which is built anew on each try comes to an end.
    for (let limit = MAX_DEPTH; ; limit++) {
      setCeiling(depth + limit)
      this.update()
      setCeiling(0)
      const deepest = postponed as Chainable<unknown> | undefined
      if (!deepest) return
      setPostponed(undefined)
      this.busy = true
      deepest.descend()
    }
  }
}
