import type { RouteDefinition, RouteQuery, RouteView } from '../../router/index.js'
import { RouterError } from '../../url/index.js'

/** `guard` is among them so that a module which exports one is never left open. */
const OPTIONS = ['load', 'guard', 'title', 'breadcrumb'] as const

/** What `import * as module` gives for a component that describes its own route. */
export interface RouteModule {
  /** The component. */
  default: RouteView
  /** The route's `path`. */
  pattern: RouteDefinition['path']
}

type RouteOf<Module extends RouteModule> = {
  path: Module['pattern']
  component: RouteView
} & Pick<Module, keyof Module & (typeof OPTIONS)[number]> &
  (Module extends { query: infer Query extends RouteQuery | false } ? { query: Query } : unknown)

/** A route from a component module that exports a `pattern`, and perhaps a `load`. */
export function moduleRoute<Module extends RouteModule>(module: Module): RouteOf<Module> {
  if (typeof module?.default !== 'function' || module.pattern === undefined) {
    throw new RouterError(
      'invalid-route',
      "moduleRoute needs a component's whole module (import * as User from './User.svelte'), which exports a pattern from its <script module>.",
    )
  }
  const route: Record<string, unknown> = { path: module.pattern, component: module.default }
  for (const option of OPTIONS) if (option in module) route[option] = Reflect.get(module, option)
  // A module may well have a `query` of another kind, such as one in GraphQL.
  const { query } = module as { query?: Partial<RouteQuery> | false }
  if (query === false || (query?.parse && query.stringify)) route.query = query
  return route as RouteOf<Module>
}
