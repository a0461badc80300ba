import type { RouteDefinition, RouteView } from '../../router/index.js'
import { RouterError } from '../../url/index.js'

/** `guard` is among them so that a module which exports one is never left open. */
const OPTIONS = ['load', 'guard', 'title', 'breadcrumb'] as const

/** What `import * as module` gives for a component that describes its own route. */
export interface RouteModule {
  default: RouteView
  pattern: RouteDefinition['path']
}

type RouteOf<Module extends RouteModule> = {
  path: Module['pattern']
  component: RouteView
} & Pick<Module, keyof Module & (typeof OPTIONS)[number]>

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
  return route as RouteOf<Module>
}
