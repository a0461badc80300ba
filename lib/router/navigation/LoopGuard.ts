import { RouterError } from '../../url/RouterError.js'
import { MAX_REDIRECTS } from './Pipeline.js'

/** A script may well fire off many navigations in a burst, so only far more are taken for a loop. */
const MAX_IN_A_ROW = 1000

/**
 * A hook, listener or view that always navigates runs again for that navigation, and so on without
 * end. All of it happens in one task, which would freeze the tab.
 */
export class LoopGuard {
  /** How often each URL has cut a navigation short in this row. */
  readonly #counts = new Map<string, number>()
  #total = 0

  /** Call it for a visit that comes before the last navigation, which has run app code, is drawn. */
  count(url: string, cutsShort: boolean): void {
    if (!this.#total++) setTimeout(() => this.reset())
    const count = (this.#counts.get(url) ?? 0) + +cutsShort
    this.#counts.set(url, count)
    if (count > MAX_REDIRECTS || this.#total > MAX_IN_A_ROW) {
      throw new RouterError(
        'redirect-loop',
        `A hook, guard, load, listener or view keeps navigating, lastly to ${url}. Redirect by returning a target, and let that route through.`,
      )
    }
  }

  reset(): void {
    this.#counts.clear()
    this.#total = 0
  }
}
