import { internals, VIEW_CONTEXT } from '../router/renderer.js'
import type { Router } from '../router/Router.js'
import { RouterError } from '../url/RouterError.js'
import type { ViewContext } from './context.js'
import { Outlet } from './frames.js'

/** The context that a view needs with no `Viewport` around it: `render(View, { context })`. */
export function routerContext(router: Router): Map<unknown, unknown> {
  const inside = internals.get(router)
  if (!inside) throw new RouterError('no-router', 'routerContext needs a Router. Pass it one.')

  const context: ViewContext = {
    router,
    // Otherwise the `Viewport` in a layout would show that same layout a second time.
    get layout() {
      const frame = new Outlet().advance({ router: inside }, inside.snapshots.current)
      return 'match' in frame.content && frame.content.match.record.route.children
        ? frame
        : undefined
    },
  }
  return new Map([[VIEW_CONTEXT, context]])
}
