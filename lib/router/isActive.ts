import { tagOf } from '../reactive/tagOf.js'
import { splitUrl } from '../url/appUrl.js'
import type { Publisher } from './Publisher.js'
import type { Locator } from './table/Locator.js'
import { hasQueryValues } from './table/routeQuery.js'
import { parseSearch } from './table/urls.js'
import type { AnyTarget } from './types/locations.js'

/** Whether the location is at or below the target's path, and has the query values that it names. */
export function isActive(
  target: AnyTarget,
  exact: boolean,
  publisher: Publisher,
  locator: Locator,
): boolean {
  const { path, search } = splitUrl(locator.urlOf(target))
  // A path that was built from a name is canonical already.
  const wanted = typeof target === 'string' ? locator.canonical(path) : path
  if (!publisher.activePath.has(wanted, exact)) return false

  const named = typeof target === 'object' && tagOf(target.urlQuery) === 'Object' && target.urlQuery
  if (!search && !named) return true

  const keys = Object.keys(named || parseSearch(search)).filter(
    (key) => !named || named[key] !== undefined,
  )
  const schemas = locator.routesAt(path).at(-1)?.schemas ?? []
  return hasQueryValues(publisher.stateStore.get().location, { search, keys, schemas })
}
