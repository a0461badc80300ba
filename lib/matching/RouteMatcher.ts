import { splitUrl } from '../url/appUrl.js'
import { normalizePathname } from '../url/pathHelpers.js'
import { foldText, splitPath } from './escapes.js'
import type { Params } from './pathTypes.js'
import { Pattern } from './Pattern.js'
import { regExpHabitIn } from './regExpHabits.js'
import { RouteTree } from './RouteTree.js'

/** The value of the pattern that matched, and the decoded params. */
export interface RouteMatcherResult<V> {
  value: V
  params: Params
}

const segmentsOf = (path: string) => splitPath(normalizePathname(path))
const fold = (segment = '') => foldText(segment, false)

/** The router's matching by itself: path patterns to values of any kind, with no history. */
export class RouteMatcher<V = unknown> {
  readonly #tree = new RouteTree<V>()
  readonly #base: string[]

  /** `base` is plain text that every path must start with, such as `/app`. */
  constructor(routes: Readonly<Record<string, V>>, base = '') {
    this.#base = segmentsOf(base).map(fold)
    for (const [path, value] of Object.entries(routes)) {
      this.#tree.add(new Pattern(path, path), value)
      const warning = regExpHabitIn(path, path)
      if (warning) console.warn(`[svelte-switchyard] ${warning}`)
    }
  }

  /** The best match for a path, or `undefined`. A query and a hash are ignored. */
  match(path: string): RouteMatcherResult<V> | undefined {
    const segments = segmentsOf(splitUrl(path).path)
    if (this.#base.some((text, index) => text !== fold(segments[index]))) return undefined
    return this.#tree.match('/' + segments.slice(this.#base.length).join('/'))
  }
}
