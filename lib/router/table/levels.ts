import type { Params } from '../../matching/pathTypes.js'
import type { Located } from './Locator.js'
import type { RouteRecord } from './RouteRecord.js'

/** One route of a location. */
interface Level {
  record: RouteRecord
  /** Those of the route and its parents. */
  params: Params
  /** Equal for two levels exactly when they are the same. */
  key: string
}

/** The levels of a location, from the outermost in. */
export function levelsOf({ record: innermost, location, isMiss }: Located): Level[] {
  return (innermost?.chain ?? []).map((record) => {
    const params = paramsOf(record, location.params)
    // The fallback has no params to tell one missing page from the next.
    const missing = isMiss && record === innermost ? location.path : ''
    return { record, params, key: JSON.stringify([record.name, params, missing]) }
  })
}

/** How many of their outermost levels two locations have in common. */
export function sharedLevels(a: Located, b: Located): number {
  const [ours, theirs] = [levelsOf(a), levelsOf(b)]
  const firstOwn = ours.findIndex(({ key }, depth) => key !== theirs[depth]?.key)
  return firstOwn < 0 ? ours.length : firstOwn
}

function paramsOf({ patterns }: RouteRecord, all: Params): Params {
  const own: Params = Object.create(null)
  for (const name in all) {
    if (patterns.some(({ names }) => names.includes(name))) own[name] = all[name]!
  }
  return own
}
