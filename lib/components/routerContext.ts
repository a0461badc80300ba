import { internals, VIEW_CONTEXT, type RouterInternals } from '../router/renderer.js'
import type { Router } from '../router/Router.js'
import { RouterError } from '../url/RouterError.js'
import { matchOf } from './content.js'
import type { ViewContext } from './context.js'
import { Outlet, type Frame } from './frames.js'

/** The context that a view needs with no `Viewport` around it: `render(View, { context })`. */
export function routerContext(router: Router): Map<unknown, unknown> {
  const inside = internals.get(router)
  if (!inside) throw new RouterError('no-router', 'routerContext needs a Router. Pass it one.')

  const context: ViewContext = {
    router,
    // Nothing tells which view is rendered, and only the innermost layout cannot end up in itself.
    get layout() {
      return innermostLayout(inside)
    },
  }
  return new Map([[VIEW_CONTEXT, context]])
}

function innermostLayout(router: RouterInternals, parent?: Frame): Frame | undefined {
  const frame = new Outlet().advance({ router, parent }, router.snapshots.current)
  return matchOf(frame.content)?.record.route.children ? innermostLayout(router, frame) : parent
}
