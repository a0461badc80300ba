import { depth, Derived, postponed, setPostponed } from './Derived.js'

/** How deep computations nest before the stack is unwound and the deepest is computed first. */
const MAX_DEPTH = 1000

/** The depth at which a node is postponed. 0 while no such node is being computed. */
let ceiling = 0

/** The node of a `Computed`. Apps chain those to any length, and the stack must not overflow. */
export class Chainable<T> extends Derived<T> {
  protected override update(): void {
    if (!ceiling) this.#updateFromTop()
    else if (depth < ceiling) super.update()
    else setPostponed(postponed ?? this)
  }

  #updateFromTop(): void {
    // The limit creeps up, so that even a chain which is built anew on each try comes to an end.
    for (let limit = MAX_DEPTH; ; limit++) {
      ceiling = depth + limit
      super.update()
      ceiling = 0
      const deepest = postponed as Chainable<unknown> | undefined
      if (!deepest) return
      setPostponed(undefined)
      this.busy = true
      deepest.#updateFromTop()
    }
  }
}
