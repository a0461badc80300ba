import { RouterError } from '../../url/RouterError.js'
import { MAX_REDIRECTS } from './Pipeline.js'

/**
 * A hook, guard or load that always navigates runs again for that navigation, and so on without
 * end. All of it happens in one task, which would freeze the tab.
 */
export class LoopGuard {
  /** How often each URL has cut a navigation short in this task. */
  readonly #counts = new Map<string, number>()

  /** Call it when a visit to `url` supersedes a navigation that has begun to ask its hooks. */
  count(url: string): void {
    const counts = this.#counts
    if (!counts.size) setTimeout(() => counts.clear())
    const count = (counts.get(url) ?? 0) + 1
    counts.set(url, count)
    if (count > MAX_REDIRECTS) {
      throw new RouterError(
        'redirect-loop',
        `A hook, guard or load navigated to ${url} ${MAX_REDIRECTS} times in a row. Have it return a redirect, and let that route through.`,
      )
    }
  }
}
