/* eslint-disable @typescript-eslint/no-explicit-any -- `any` routes are unchecked ones */
import { bound } from '../reactive/bound.js'
import { ReadableStore } from '../reactive/ReadableStore.js'
import { untrack } from '../reactive/untrack.js'
import { assemble, type Parts } from './assemble.js'
import { checkOptions, warnOfUnknownOptions } from './checkOptions.js'
import { Emitter } from './Emitter.js'
import { isActive } from './isActive.js'
import { ViewImports } from './navigation/ViewImports.js'
import { callingView, internals } from './renderer.js'
import { refuseMissingParam } from './table/Locator.js'
import type { AddedRoutes, RouterOptions } from './types/config.js'
import type { RouteDefinitions, RouteView } from './types/definitions.js'
import type {
  Awaitable,
  BeforeLeaveHook,
  BeforeLeaveOptions,
  BeforePushHook,
  HookAnswer,
  PendingNavigation,
} from './types/hooks.js'
import type {
  Grafted,
  LocationIn,
  MatchIn,
  PathArguments,
  PushArguments,
  RouteName,
  RouteTarget,
} from './types/inference.js'
import type { AnyTarget, Route, RouteLocation } from './types/locations.js'
import type {
  NavigateOptions,
  NavigationOutcome,
  PreloadOptions,
  RouterEvents,
  RouterState,
} from './types/navigation.js'
import type { routeTypes, stickyTypes } from './types/register.js'

type Outcome<Routes> = Promise<NavigationOutcome<LocationIn<Routes>>>

/** A store of where the user is, and the means of taking them elsewhere. */
export class Router<
  const Routes = any,
  const Shape = Routes,
  Services = any,
  const Sticky extends string = any,
> extends ReadableStore<RouterState<LocationIn<Routes>, RouteName<Routes>>> {
  declare readonly [routeTypes]: Routes
  declare readonly [stickyTypes]: Sticky
  readonly #parts: Parts
  readonly #ready: Outcome<Routes>
  readonly #events = new Emitter()
  readonly #imports = new ViewImports()

  /** Throws for a wrong route table. The first navigation starts in a microtask. */
  constructor(config: RouterOptions<Routes, Shape, Services, Sticky>) {
    const options = (config ?? {}) as RouterOptions
    checkOptions(options)
    // A subclass may have options of its own.
    if (new.target === Router) warnOfUnknownOptions(options)
    const parts = assemble(options, {
      authorize: (navigation) => this.authorize(navigation),
      loadView: (route) => this.loadView(route),
      missingParam: (name, param) => String(this.missingParam(name, param)),
      revalidate: () => this.revalidate(),
      emit: (event, location) => this.#emit(event, location),
      report: (error) => this.#report(error),
    })
    super(parts.publisher.stateStore as never)
    this.#parts = parts
    this.#ready = parts.publisher.outlets.after(parts.navigator.ready) as Outcome<Routes>
    internals.set(this, parts.internals)
  }

  /** Resolves when the first navigation has ended, whatever its outcome. */
  get ready(): Outcome<Routes> {
    return callingView(this) ? (this.#parts.navigator.ready as Outcome<Routes>) : this.#ready
  }

  /** Goes to a route by name, and adds a history entry. */
  push<Name extends RouteName<Routes>>(
    name: Name,
    ...[params, urlQuery, options]: PushArguments<Routes, Name, Sticky>
  ): Outcome<Routes> {
    return this.navigate({ name, params, urlQuery } as never, options)
  }

  /** Goes to a route by name, in place of the current history entry. */
  replace<Name extends RouteName<Routes>>(
    name: Name,
    ...[params, urlQuery, options]: PushArguments<Routes, Name, Sticky>
  ): Outcome<Routes> {
    return this.navigate({ name, params, urlQuery } as never, { ...options, replace: true })
  }

  /** Goes to a URL inside the app: one that starts with `/` and has no base path. */
  pushPath(url: string, options?: NavigateOptions): Outcome<Routes> {
    return this.navigate(url, options)
  }

  /** Goes to a URL or a named target. It rejects only for a mistake in its arguments. */
  async navigate(target: RouteTarget<Routes, Sticky>, options?: NavigateOptions): Outcome<Routes> {
    const { navigator, locator } = this.#parts
    return this.#start(() =>
      navigator.visit(locator.resolve(target as AnyTarget, options), options),
    )
  }

  /** Goes one entry back. It also works detached: `onclick={router.back}`. */
  @bound
  back(): void {
    this.go(-1)
  }

  /** Goes one entry forward. It also works detached. */
  @bound
  forward(): void {
    this.go(1)
  }

  /** Moves `delta` entries through the history. */
  go(delta: number): void {
    // A browser takes 0 for a reload.
    if (Math.trunc(delta)) this.#parts.history.go(Math.trunc(delta))
  }

  /** Goes back if this entry was reached from inside the app, and else replaces it with `target`. */
  async backOr(
    target: RouteTarget<Routes, Sticky>,
    options?: Omit<NavigateOptions, 'replace'>,
  ): Promise<void> {
    // A wrong target is a mistake wherever the user came from.
    untrack(() => this.href(target))
    const { publisher, cursor } = this.#parts
    const { referrer } = publisher.state.location
    if (!referrer) await this.navigate(target, { ...options, replace: true })
    // The referrer vouches for one step, and a double click would take two.
    else if (cursor.claimStep()) this.back()
  }

  /** The route that a URL matches. It follows no redirect, and leaves out the fallback. */
  getRoute(url: string): MatchIn<Routes> | undefined {
    return this.#parts.locator.match(url) as MatchIn<Routes> | undefined
  }

  /** A route's URL inside the app. */
  nameToPath<Name extends RouteName<Routes>>(
    name: Name,
    ...[params, urlQuery]: PathArguments<Routes, Name, Sticky>
  ): string {
    return this.#parts.locator.urlOf({ name, params, urlQuery } as AnyTarget)
  }

  /** What a link to `target` has as its `href`: with the base path, or with hash mode's `#`. */
  href(target: RouteTarget<Routes, Sticky>): string {
    const { history, locator } = this.#parts
    return history.href(locator.toAddress(locator.urlOf(target as AnyTarget)))
  }

  /** Whether the user is at `target` or, unless `exact` is set, below it. A tracked read. */
  isActive(target: RouteTarget<Routes, Sticky>, options?: { exact?: boolean }): boolean {
    const { publisher, locator } = this.#parts
    return isActive(target as AnyTarget, !!options?.exact, publisher, locator)
  }

  /** Has `hook` check every navigation, after the earlier hooks. Returns its remover. */
  addBeforePushHook(
    id: string,
    hook: BeforePushHook<LocationIn<Routes>, RouteTarget<Routes, Sticky>>,
  ): () => void {
    return this.#parts.hooks.add(id, hook as BeforePushHook)
  }

  /** Removes the hook that was added under `id`, if there is one. */
  removeBeforePush(id: string): void {
    this.#parts.hooks.remove(id)
  }

  /** Asks `hook` before the user leaves the current path. Returns its remover. */
  addBeforeLeaveHook(
    hook: BeforeLeaveHook<LocationIn<Routes>>,
    options?: BeforeLeaveOptions,
  ): () => void {
    return this.#parts.leaveHooks.add(hook as BeforeLeaveHook, options, callingView(this))
  }

  /** Listens to an event. Returns the listener's remover. */
  on<Event extends keyof RouterEvents>(
    event: Event,
    listener: (detail: RouterEvents<LocationIn<Routes>>[Event]) => void,
  ): () => void {
    return this.#events.on(event, listener as (detail: unknown) => void)
  }

  /** Fetches the code of a target's routes and, if asked, their data. A failure waits for the visit. */
  async preload(target: RouteTarget<Routes, Sticky>, options?: PreloadOptions): Promise<void> {
    return untrack(() => this.#parts.preloader.preload(target as AnyTarget, !!options?.data))
  }

  /** Runs the hooks, guards and loads of the current location again. */
  revalidate(): Outcome<Routes> {
    return this.#start(() => this.#parts.navigator.revalidate())
  }

  /** For a view that fetches for itself: the router is loading until the result is called. */
  hold(): () => void {
    return untrack(() => this.#parts.publisher.hold(callingView(this)))
  }

  /**
   * Adds routes at the top, or as children of `parentName`. If one is wrong it throws and adds
   * none. Returns this router, typed to know them.
   */
  addRoutes<const Added, const AddedShape, Parent extends RouteName<Routes> = never>(
    routes: AddedRoutes<Added, AddedShape, Services, Routes, Parent>,
    parentName?: Parent,
  ): Router<Grafted<Routes, Added, Parent>, Grafted<Routes, Added, Parent>, any, Sticky> {
    const { table, publisher, navigator } = this.#parts
    table.add(routes as RouteDefinitions, parentName)
    publisher.update({ routes: table.summaries })
    untrack(() => navigator.routesChanged())
    return this as Router
  }

  /** Cancels the navigation that is under way, and removes every listener. */
  destroy(): void {
    this.#parts.destroy()
    this.#events.clear()
  }

  /** Decides on a navigation by its hooks and guards, and on a preload by its guards alone. */
  protected authorize(navigation: PendingNavigation): Awaitable<HookAnswer> {
    return this.#parts.hooks.ask(navigation)
  }

  /** Gives a route's view. It is called once for each route, and again only after a failure. */
  protected loadView(route: Route): Awaitable<RouteView | undefined> {
    return this.#imports.viewOf(route)
  }

  /** Called after each commit, ahead of the `updated` listeners. It fires `routeUpdated`. */
  protected committed(location: RouteLocation): void {
    const target = this.#parts.window as typeof window | null | undefined
    target?.dispatchEvent(new target.CustomEvent('routeUpdated', { detail: location }))
  }

  /** Tells the `error` listeners of an error or, if there are none, the console. */
  protected handleError(error: unknown): void {
    if (!this.#events.emit('error', error, console.error)) console.error(error)
  }

  /** Throws for a URL that is built without a param. An override may return a placeholder. */
  protected missingParam(routeName: string, param: string): string | number {
    return refuseMissingParam(routeName, param)
  }

  /** The outcome also waits for views that `await`, unless one of them may be waiting for it. */
  #start(navigate: () => Promise<NavigationOutcome>): Outcome<Routes> {
    const { outlets } = this.#parts.publisher
    const isFromView = outlets.isAsync && callingView(this)
    const outcome = untrack(navigate)
    return (isFromView ? outcome : outlets.after(outcome)) as Outcome<Routes>
  }

  #emit(event: Exclude<keyof RouterEvents, 'error'>, location: RouteLocation): void {
    try {
      if (event === 'updated') this.committed(location)
    } catch (error) {
      this.#report(error)
    }
    this.#events.emit(event, location, (error) => this.#report(error))
  }

  /** An override that throws must not take the pipeline down with it. */
  #report(error: unknown): void {
    try {
      this.handleError(error)
    } catch (second) {
      console.error(second)
    }
  }
}
