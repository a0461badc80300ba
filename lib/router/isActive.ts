import { splitUrl } from '../url/appUrl.js'
import type { Publisher } from './Publisher.js'
import type { Locator } from './table/Locator.js'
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
  if (!search) return true

  const { urlQuery } = publisher.stateStore.get().location
  return Object.entries(parseSearch(search)).every(([key, values]) =>
    [values].flat().every((value) => [urlQuery[key]].flat().includes(value)),
  )
}
