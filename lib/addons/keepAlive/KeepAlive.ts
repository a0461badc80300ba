import type { RouteLocation, Router } from '../../router/index.js'
import { assertOption, assertRoute, assertRouter, describe, isRecord } from '../shared/checks.js'
import type { NameIn } from '../shared/types.js'
import type { Policy } from './KeptRoute.js'
import { KeptViews } from './KeptViews.js'

/** Which views a `KeepAlive` keeps, and how many. */
export interface KeepAliveOptions<Name extends string = string> {
  /** The routes whose views are kept. With none given, that of every page is. */
  routes?: readonly Name[]
  /** How many may be hidden at once. The default is 10. */
  max?: number
}

/** Hides the views of some routes when the user leaves, and shows them as they were on return. */
export class KeepAlive<App extends Router = Router> {
  readonly #router: Router
  readonly #routes: readonly string[] | undefined
  readonly #views: KeptViews
  readonly #policy: Policy

  /** Throws for a name that no route has, and for a `max` that is not a positive whole number. */
  constructor(router: App, options: KeepAliveOptions<NameIn<App>> = {}) {
    assertRouter(router, 'A KeepAlive')
    assertOption(isRecord(options), "A KeepAlive takes options, such as { routes: ['list'] }.")
    const { routes, max = 10 } = options
    assertOption(
      routes === undefined || Array.isArray(routes),
      `A KeepAlive's routes must be an array of route names, not ${describe(routes)}.`,
    )
    assertOption(
      Number.isInteger(max) && max > 0,
      `A KeepAlive's max must be a positive whole number, such as 10, not ${typeof max === 'number' ? max : describe(max)}.`,
    )
    this.#router = router
    this.#routes = routes && [...routes]
    for (const name of this.#routes ?? []) this.#assertRoute(name)

    this.#policy = { max, depthsToKeep: (location) => this.#depthsToKeep(location) }
    this.#views = KeptViews.of(router)
    this.#views.add(this.#policy)
  }

  /** Destroys the hidden views of a route and of its children or, with no name, all of them. */
  clear(name?: NameIn<App>): void {
    if (name !== undefined) this.#assertRoute(name)
    this.#views.clear(this.#policy, name)
  }

  /** Destroys the hidden views, and keeps no more. */
  destroy(): void {
    this.#views.remove(this.#policy)
  }

  /** Asked as the user leaves `location`. By default, whether one of its routes is listed. */
  protected shouldKeep(location: App['current']['location']): boolean {
    return !this.#routes || this.#listedDepths(location).length > 0
  }

  #depthsToKeep(location: RouteLocation): number[] {
    if (!this.shouldKeep(location)) return []
    const listed = this.#listedDepths(location)
    return listed.length ? listed : [location.matched.length - 1]
  }

  #listedDepths({ matched }: RouteLocation): number[] {
    return matched.flatMap(({ name }, depth) => (this.#routes?.includes(name) ? depth : []))
  }

  #assertRoute(name: string): void {
    assertRoute(this.#router, name, 'Give a KeepAlive the names of routes that the router has.')
  }
}
