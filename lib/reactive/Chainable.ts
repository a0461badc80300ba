import { Derived, postponed, setPostponed } from './Derived.js'
import { batch } from './scheduler.js'
import { advanceEpoch } from './Signal.js'
import { untrack } from './untrack.js'

/** How deep computations nest before the stack is unwound and the deepest is computed first. */
const MAX_DEPTH = 1000

/** How many more levels may nest; negative while nothing is being computed. */
let headroom = -1
/** Whether this read used a source that cannot report its changes. */
let polled = false

/** Makes unobserved nodes check their sources again at the next read. */
export function expireAfterRead(): void {
  polled = true
}

/** The node of a `Computed`. Apps chain those to any length, and the stack must not overflow. */
export class Chainable<T> extends Derived<T> {
  override refresh(shielded?: boolean): void {
    if (!this.isDue()) return
    if (headroom < 0) {
      return shielded ? this.#updateFromTop() : batch(() => untrack(() => this.#updateFromTop()))
    }
    if (headroom) {
      headroom--
      this.update()
      headroom++
    } else setPostponed(postponed ?? this)
    if (postponed) throw postponed
  }

  #updateFromTop(): void {
    // The limit creeps up, so that even a chain which is built anew on each try comes to an end.
    for (let limit = MAX_DEPTH; ; limit++) {
      headroom = limit
      this.update()
      headroom = -1
      const deepest = postponed as Chainable<unknown> | undefined
      if (!deepest) break
      setPostponed(undefined)
      this.busy = true
      deepest.#updateFromTop()
    }
    if (polled) advanceEpoch()
    polled = false
  }
}
