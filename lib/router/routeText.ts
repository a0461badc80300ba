import { RouterError } from '../url/RouterError.js'
import type { RouteLocation } from './types/locations.js'

/** The title or the breadcrumb of one level. A function is not called while its data is missing. */
export function routeText(
  location: RouteLocation,
  depth: number,
  option: 'title' | 'breadcrumb',
  isLoaded: boolean,
): unknown {
  const { name, props, data, [option]: given } = location.matched[depth]!
  const expectsData = location.matched.slice(0, depth + 1).some((route) => route.load)
  const isFunction = typeof given === 'function'
  if (isFunction && expectsData && data === undefined && !isLoaded) return undefined
  try {
    const value: unknown = isFunction
      ? given({ ...location, name, props, data, query: queryAt(location, depth) })
      : given
    return option === 'breadcrumb' && Array.isArray(value) ? value.filter(Boolean) : asText(value)
  } catch (cause) {
    console.error(`The ${option} of route "${name}" is left out.`, cause)
    return undefined
  }
}

/** The title of the innermost level that has one, of those from the depth `outermost` in. */
export function innermostTitle(
  location: RouteLocation,
  isLoaded: boolean,
  outermost = 0,
): string | undefined {
  for (let depth = location.matched.length - 1; depth >= outermost; depth--) {
    const title = routeText(location, depth, 'title', isLoaded)
    if (title !== undefined) return String(title)
  }
  return undefined
}

/** The `query` of one level, as its `load` and its view get it. The location has the innermost. */
function queryAt({ matched, url }: RouteLocation, depth: number): object | undefined {
  if (matched[depth]!.query === false) return undefined
  const schemas = matched.slice(0, depth + 1).flatMap(({ query }) => query || [])
  return schemas.at(-1)?.parse(url.search)
}

/** `false` is what `isKnown && text` gives. A promise would show as "[object Promise]". */
function asText(value: unknown): string | undefined {
  const text = value === false ? '' : String(value ?? '')
  if (typeof value === 'string' || !text.startsWith('[object ')) return text || undefined
  throw new RouterError(
    'invalid-option',
    `It is ${text}. Give text, and fetch what it needs in the route's load.`,
  )
}
