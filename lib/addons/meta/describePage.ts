import type { Breadcrumb, RouteDefinition, Router } from '../../router/index.js'
import { innermostTitle, routeText } from '../../router/renderer.js'
import type { Overrides } from './Overrides.js'
import type { ShownPage } from './ShownPage.js'

/** The title of the innermost route that has one. */
export const titleOf = ({ location, status }: ShownPage): string | undefined =>
  innermostTitle(location, status === 'ready')

/** The breadcrumbs of all matched routes. `overrides` are by route name, and come first. */
export function breadcrumbsOf(
  page: ShownPage,
  overrides: Overrides<Partial<Breadcrumb>>,
  router: Router,
): Breadcrumb[] {
  return page.location.matched.flatMap(({ name }, depth) => {
    const own = routeText(page.location, depth, 'breadcrumb', page.status === 'ready')
    const override = overrides.get(name)
    if (Array.isArray(own) && own.length) {
      // The last of a list stands for the route itself.
      const crumbs = own as Breadcrumb[]
      return override ? [...crumbs.slice(0, -1), { ...crumbs.at(-1)!, ...override }] : crumbs
    }
    const label = String(override?.label ?? own ?? '')
    const path = label && (override?.path ?? pathAt(page, depth, router))
    return label ? { label, ...(path && { path }) } : []
  })
}

/** The URL of one of the matched routes, if it has one. */
function pathAt({ location }: ShownPage, depth: number, router: Router): string | undefined {
  const { matched, params } = location
  const route = matched[depth]!
  if (route === matched.at(-1)) return location.path
  try {
    const path = router.nameToPath(route.name, params)
    // A route that only groups has a pattern, but nothing of its own need answer there.
    const found = router.getRoute(path)?.name
    const isMatched = matched.slice(depth).some(({ name }) => name === found)
    return isMatched || (found && contains(route, found)) ? path : undefined
  } catch {
    // It was reached through an alias that lacks one of its params.
    return undefined
  }
}

function contains({ children = {} }: RouteDefinition, name: string): boolean {
  return Object.entries(children).some(([key, child]) => key === name || contains(child, name))
}
