import type { RouteLocation, Router } from '../../router/index.js'
import { internals } from '../../router/renderer.js'
import { assertRoute } from '../shared/checks.js'

const scopes = new WeakMap<Router, Map<string, RouteScope>>()

/**
 * Whether the user is at one route, and what its query last was. It has to follow the router even
 * while no store is observed, so the stores of a route share one, which lasts as long as the router.
 */
export class RouteScope {
  readonly #router: Router
  readonly #name: string
  #lastSearch = ''

  static of(router: Router, name: string): RouteScope {
    const byName = scopes.get(router) ?? new Map<string, RouteScope>()
    if (!byName.has(name)) scopes.set(router, byName.set(name, new RouteScope(router, name)))
    return byName.get(name)!
  }

  constructor(router: Router, name: string) {
    this.#router = router
    this.#name = name
    assertRoute(router, name, 'Give a QueryStore the name of a route as its route.')
    router.subscribe(({ location }) => {
      if (this.includes(location)) this.#lastSearch = location.url.search
    })
  }

  /** The route's last query string, if the user is elsewhere. A tracked read. */
  get searchWhileAway(): string | undefined {
    return this.includes(this.#router.current.location) ? undefined : this.#lastSearch
  }

  /** Whether a location is at the route, or at a child that is not a modal over it. */
  includes({ name, matched, path }: RouteLocation): boolean {
    // Until the first commit, the location has a URL but no routes.
    const { locator, commits } = internals.get(this.#router)!
    const routes = name ? matched : locator.routesAt(path)
    const shared = commits.current.background?.shared ?? 0
    return routes.slice(shared).some((route) => route.name === this.#name)
  }
}
