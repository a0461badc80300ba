import type { RouteDefinition } from '../../router/index.js'
import { RouterError } from '../../url/index.js'
import { assertOption, isRecord } from '../shared/checks.js'
import type { NamedRoutes, PathTable } from './pathRoutesTypes.js'

/**
 * Routes keyed by path. An entry is a component, a path to redirect to, or a route's options. The
 * path is the route's name, unless the entry gives a `name`.
 */
export function pathRoutes<const Entries, const Shape>(
  entries: PathTable<Entries, Shape>,
): NoInfer<NamedRoutes<Entries>> {
  assertOption(
    isRecord(entries),
    "pathRoutes takes an object that is keyed by path: { '/': Home }.",
  )
  const routes: Record<string, RouteDefinition> = Object.create(null)
  for (const [path, entry] of Object.entries<unknown>(entries)) {
    const { name = path, ...options } = optionsOf(path, entry)
    if (name in routes) {
      throw new RouterError('duplicate-route', `Two routes are named "${name}". Rename one.`)
    }
    routes[name] = { ...options, path }
  }
  return routes as NamedRoutes<Entries>
}

function optionsOf(path: string, entry: unknown): Partial<RouteDefinition> & { name?: string } {
  if (typeof entry === 'function') return { component: entry as RouteDefinition['component'] }
  if (typeof entry === 'string') return { redirect: entry }
  if (isRecord(entry) && !('path' in entry)) return entry
  throw new RouterError(
    'invalid-route',
    `The entry for "${path}" must be a component, a path to redirect to, or a route's options with no path.`,
  )
}
