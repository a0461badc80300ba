/* eslint-disable @typescript-eslint/no-explicit-any -- `any` routes are unchecked ones */
import { defaultHistory } from '../history/defaultHistory.js'
import { HistoryCursor } from '../history/HistoryCursor.js'
import { listenTo } from '../history/listenTo.js'
import type { RouterHistory } from '../history/RouterHistory.js'
import { ReadableStore } from '../reactive/ReadableStore.js'
import { untrack } from '../reactive/untrack.js'
import { checkOptions } from './checkOptions.js'
import { depthOfCaller } from './depthOfCaller.js'
import { Emitter } from './Emitter.js'
import { isActive } from './isActive.js'
import { HookChain } from './navigation/HookChain.js'
import { importView } from './navigation/importView.js'
import { LeaveHooks } from './navigation/LeaveHooks.js'
import { Navigator } from './navigation/Navigator.js'
import { MAX_REDIRECTS } from './navigation/Pipeline.js'
import { ViewLoader } from './navigation/ViewLoader.js'
import { onEachChange } from './onEachChange.js'
import { Page } from './page/Page.js'
import { Stage, stages } from './Stage.js'
import { Locator, refuseMissingParam } from './table/Locator.js'
import { RouteTable } from './table/RouteTable.js'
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
  FactOf,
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
  RouterEvents,
  RouterState,
} from './types/navigation.js'
import type { routeTypes } from './types/register.js'

type Outcome<Routes> = Promise<NavigationOutcome<LocationIn<Routes>>>

/** A store of where the user is, and the means of taking them elsewhere. */
export class Router<const Routes = any, const Shape = Routes, Services = any> extends ReadableStore<
  RouterState<LocationIn<Routes>, RouteName<Routes>>
> {
  declare readonly [routeTypes]: Routes
  readonly #window: Window | null | undefined
  readonly #history: RouterHistory
  readonly #cursor: HistoryCursor
  readonly #table: RouteTable
  readonly #locator: Locator
  readonly #hooks: HookChain
  readonly #leaveHooks: LeaveHooks
  readonly #loader: ViewLoader
  readonly #stage: Stage
  readonly #navigator: Navigator
  readonly #events = new Emitter()
  readonly #failedChunks = new Set<string>()
  readonly #cleanUps: (() => void)[] = []

  /** Throws for a wrong route table. The first navigation starts in a microtask. */
  constructor(config: RouterOptions<Routes, Shape, Services>) {
    const options = (config ?? {}) as RouterOptions
    checkOptions(options)
    const { window = options.history?.window ?? globalThis.window } = options
    const { history = defaultHistory(window), beforePush, revalidateOn = [] } = options

    const table = new RouteTable(options.caseSensitive)
    table.add(options.routes as RouteDefinitions)
    const missingParam = (name: string, param: string) => String(this.missingParam(name, param))
    const locator = new Locator(table, { ...options, history, missingParam })
    const hooks = new HookChain(locator)
    if (beforePush) hooks.add('(global)', beforePush)

    const opening = locator.blank(locator.fromAddress(history.url))
    const stage = new Stage(opening, table.summaries, (error) => this.#report(error))
    super(stage.stateStore as never)
    stages.set(this, stage)

    const cursor = new HistoryCursor(history, () => untrack(() => this.#navigator.follow()))
    const page = window ? new Page(window, stage, history, options.scrollingElement) : undefined
    this.#window = window
    this.#history = history
    this.#cursor = cursor
    this.#table = table
    this.#locator = locator
    this.#hooks = hooks
    this.#stage = stage
    this.#leaveHooks = new LeaveHooks(window)
    this.#loader = new ViewLoader((route) => this.loadView(route), options.services)
    this.#navigator = new Navigator({
      locator,
      cursor,
      stage,
      page,
      leaveHooks: this.#leaveHooks,
      loader: this.#loader,
      authorize: (navigation) => this.authorize(navigation),
      emit: (event, location) => this.#emit(event, location),
    })
    this.back = this.back.bind(this)
    this.forward = this.forward.bind(this)

    this.#cleanUps.push(cursor.stop, () => page?.destroy())
    if (window) {
      const thaw = (event: Event) =>
        (event as PageTransitionEvent).persisted && this.#navigator.thaw()
      this.#cleanUps.push(listenTo(window, ['pageshow'], thaw))
    }
    this.#cleanUps.push(
      ...revalidateOn.map((store) => onEachChange(store, () => this.revalidate())),
    )
  }

  /** Resolves when the first navigation has ended, whatever its outcome. */
  get ready(): Outcome<Routes> {
    return this.#navigator.ready as Outcome<Routes>
  }

  /** Goes to a route by name, and adds a history entry. */
  push<Name extends RouteName<Routes>>(
    name: Name,
    ...[params, urlQuery, options]: PushArguments<FactOf<Routes, Name, 'input'>>
  ): Outcome<Routes> {
    return this.navigate({ name, params, urlQuery } as never, options)
  }

  /** Goes to a route by name, in place of the current history entry. */
  replace<Name extends RouteName<Routes>>(
    name: Name,
    ...[params, urlQuery, options]: PushArguments<FactOf<Routes, Name, 'input'>>
  ): Outcome<Routes> {
    return this.navigate({ name, params, urlQuery } as never, { ...options, replace: true })
  }

  /** Goes to a URL inside the app: one that starts with `/` and has no base path. */
  pushPath(url: string, options?: NavigateOptions): Outcome<Routes> {
    return this.navigate(url, options)
  }

  /** Goes to a URL or a named target. It rejects only for a mistake in its arguments. */
  async navigate(target: RouteTarget<Routes>, options?: NavigateOptions): Outcome<Routes> {
    return untrack(() =>
      this.#navigator.visit(this.#locator.resolve(target as AnyTarget, options), options),
    ) as Outcome<Routes>
  }

  /** Goes one entry back. It also works detached: `onclick={router.back}`. */
  back(): void {
    this.go(-1)
  }

  /** Goes one entry forward. It also works detached. */
  forward(): void {
    this.go(1)
  }

  /** Moves `delta` entries through the history. */
  go(delta: number): void {
    // A browser takes 0 for a reload.
    if (Math.trunc(delta)) this.#history.go(Math.trunc(delta))
  }

  /** Goes back if this entry was reached from inside the app, and else replaces it with `target`. */
  async backOr(target: RouteTarget<Routes>): Promise<void> {
    // A wrong target is a mistake wherever the user came from.
    untrack(() => this.href(target))
    if (!this.#stage.state.location.referrer) await this.navigate(target, { replace: true })
    // The referrer vouches for one step, and a double click would take two.
    else if (this.#cursor.claimStep()) this.back()
  }

  /** The route that a URL matches. It follows no redirect, and leaves out the fallback. */
  getRoute(url: string): MatchIn<Routes> | undefined {
    return this.#locator.match(url) as MatchIn<Routes> | undefined
  }

  /** A route's URL inside the app. */
  nameToPath<Name extends RouteName<Routes>>(
    name: Name,
    ...[params, urlQuery]: PathArguments<FactOf<Routes, Name, 'input'>>
  ): string {
    return this.#locator.urlOf({ name, params, urlQuery } as AnyTarget)
  }

  /** What a link to `target` has as its `href`: with the base path, or with hash mode's `#`. */
  href(target: RouteTarget<Routes>): string {
    return this.#history.href(this.#locator.toAddress(this.#locator.urlOf(target as AnyTarget)))
  }

  /** Whether the user is at `target` or, unless `exact` is set, below it. A tracked read. */
  isActive(target: RouteTarget<Routes>, options?: { exact?: boolean }): boolean {
    return isActive(target as AnyTarget, !!options?.exact, this.#stage, this.#locator)
  }

  /** Has `hook` check every navigation, after the earlier hooks. Returns its remover. */
  addBeforePushHook(
    id: string,
    hook: BeforePushHook<LocationIn<Routes>, RouteTarget<Routes>>,
  ): () => void {
    return this.#hooks.add(id, hook as BeforePushHook)
  }

  /** Removes the hook that was added under `id`, if there is one. */
  removeBeforePush(id: string): void {
    this.#hooks.remove(id)
  }

  /** Asks `hook` before the user leaves the current path. Returns its remover. */
  addBeforeLeaveHook(
    hook: BeforeLeaveHook<LocationIn<Routes>>,
    options?: BeforeLeaveOptions,
  ): () => void {
    return this.#leaveHooks.add(hook as BeforeLeaveHook, options)
  }

  /** Listens to an event. Returns the listener's remover. */
  on<Event extends keyof RouterEvents>(
    event: Event,
    listener: (detail: RouterEvents<LocationIn<Routes>>[Event]) => void,
  ): () => void {
    return this.#events.on(event, listener as (detail: unknown) => void)
  }

  /** Fetches the code of a target's routes, never their data. A failure waits for the visit. */
  async preload(target: RouteTarget<Routes>): Promise<void> {
    const records = untrack(() => this.#locator.chainOf(target as AnyTarget, MAX_REDIRECTS))
    await Promise.allSettled(records.map((record) => this.#loader.fetchCode(record)))
  }

  /** Runs the hooks, guards and loads of the current location again. */
  revalidate(): Outcome<Routes> {
    return untrack(() => this.#navigator.revalidate()) as Outcome<Routes>
  }

  /** For a view that fetches for itself: the router is loading until the result is called. */
  hold(): () => void {
    return this.#stage.hold(untrack(() => depthOfCaller(this)))
  }

  /**
   * Adds routes at the top, or as children of `parentName`. If one is wrong it throws and adds
   * none. Returns this router, typed to know them.
   */
  addRoutes<const Added, const AddedShape, Parent extends RouteName<Routes> = never>(
    routes: AddedRoutes<Added, AddedShape, Services, Routes, Parent>,
    parentName?: Parent,
  ): Router<Grafted<Routes, Added, Parent>> {
    this.#table.add(routes as RouteDefinitions, parentName)
    this.#stage.update({ routes: this.#table.summaries })
    untrack(() => this.#navigator.routesChanged())
    return this as Router
  }

  /** Cancels the navigation that is under way, and removes every listener. */
  destroy(): void {
    for (const cleanUp of this.#cleanUps.splice(0)) cleanUp()
    this.#navigator.destroy()
    this.#leaveHooks.clear()
    this.#events.clear()
  }

  /** Decides on a navigation, by asking the beforePush hooks and then the guards. */
  protected authorize(navigation: PendingNavigation): Awaitable<HookAnswer> {
    return this.#hooks.ask(navigation)
  }

  /** Gives a route's view. It is called once for each route, and again only after a failure. */
  protected loadView(route: Route): Awaitable<RouteView | undefined> {
    return importView(route, this.#failedChunks)
  }

  /** Called after each commit, ahead of the `updated` listeners. It fires `routeUpdated`. */
  protected committed(location: RouteLocation): void {
    const target = this.#window as typeof window | null | undefined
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
