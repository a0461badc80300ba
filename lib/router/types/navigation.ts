import type { RouteLocation, RouteSummary } from './locations.js'

export interface NavigateOptions {
  /** Rewrites the current history entry rather than adding one. */
  replace?: boolean
  /** Data to keep with the entry. A snapshot is stored. */
  state?: unknown
  hash?: string
  /** Leaves the scroll position as it is. */
  keepScroll?: boolean
  /** Leaves the focus where it is. */
  keepFocus?: boolean
  /** Shows the route in the `ModalViewport`, over the page that the user is on. */
  modal?: boolean
}

export interface PreloadOptions {
  /** Also runs the target's guards and loads, for a navigation within 5 seconds to use. */
  data?: boolean
}

export type NavigationStatus = 'done' | 'cancelled' | 'superseded' | 'failed'

/** How a navigation ended. */
export interface NavigationOutcome<Place = RouteLocation> {
  status: NavigationStatus
  /** Where the user was when it ended. */
  location: Place
  /** Why it failed. */
  error?: unknown
}

/** The value of a router. */
export interface RouterState<Place = RouteLocation, Name extends string = string> {
  /** Whether a navigation, a `hold` or a view's `await` is under way. */
  readonly isLoading: boolean
  readonly location: Place
  /** The route being gone to. */
  readonly pending: Place | null
  /** What went wrong since the last commit, just as it was thrown. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- as in a promise's `catch`
  readonly error: any
  /** All routes, for menus. */
  readonly routes: readonly RouteSummary<Name>[]
}

/** What the listeners of each event are given. */
export interface RouterEvents<Place = RouteLocation> {
  /** A route is about to be checked and loaded. It fires again for a redirect's target. */
  loading: Place
  /** A navigation has committed. */
  updated: Place
  /** A hook or a guard has refused this route. */
  denied: Place
  /** A navigation has ended up on the fallback, a top-level `*`, or no route at all. */
  notFound: Place
  /** A hook, a guard, a load, an import or a view has thrown this. */
  error: unknown
}
