import type { Params, ParamsInput, PathPattern } from '../../matching/pathTypes.js'
import type { UrlQuery, UrlQueryInput } from '../../url/query.js'
import type { RouteDefinition, RouteProps } from './definitions.js'

/** A route as menus see it. `path` is its whole pattern, with those of its parents. */
export interface RouteSummary<Name extends string = string> {
  readonly name: Name
  readonly path: PathPattern
  readonly props: RouteProps
}

/** A route with all its options. */
export interface Route extends RouteSummary, Omit<RouteDefinition, keyof RouteSummary> {}

/** One level of a location. */
export interface MatchedRoute extends Route {
  /** What its `load` gave, or else the nearest parent's. Absent until that is in. */
  readonly data?: unknown
}

/** What a URL means. */
export interface RouteMatch<Name extends string = string, P = Params> {
  readonly name: Name
  readonly params: P
  readonly urlQuery: UrlQuery
  /** Decoded, and with no `#`. */
  readonly hash: string
}

/** The place that a history entry was reached from. */
export interface RouteReferrer {
  readonly name: string
  readonly path: string
  readonly params: Params
  readonly urlQuery: UrlQuery
}

/** Where the user is, or is going. */
export interface RouteLocation<
  Name extends string = string,
  P = Params,
  Data = unknown,
> extends RouteMatch<Name, P> {
  /** Encoded, and with no base path, query, hash or trailing slash. */
  readonly path: string
  /** The URL inside the app: it has no base path. */
  readonly url: URL
  /** What the route's `query` schema, or else the nearest parent's, makes of the URL's query. */
  readonly query?: unknown
  readonly state: unknown
  readonly props: RouteProps
  /** What the route's `load` gave, or else the nearest parent's. Absent until that is in. */
  readonly data: Data
  /** The route and its parents, from the outermost in. */
  readonly matched: readonly MatchedRoute[]
  readonly referrer: RouteReferrer | null
  /** The page behind it, if it shows as a modal. */
  readonly background?: RouteLocation
}

/** A location whose route may have a query schema. */
export type LocationWith<Name extends string, P, Data, Query> = undefined extends Query
  ? RouteLocation<Name, P, Data>
  : RouteLocation<Name, P, Data> & { readonly query: Query }

/** What a named target may have beside its name and params. */
export interface TargetExtras<Query = UrlQueryInput> {
  urlQuery?: Query
  hash?: string
  state?: unknown
}

export interface NamedTarget extends TargetExtras {
  name: string
  params?: ParamsInput
}

/** Somewhere to go, unchecked: a URL inside the app, or a route by name. */
export type AnyTarget = string | NamedTarget

/** A target from code that is written for any router, and so fits every typed one. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- `string` would fit no list of names
export type UncheckedTarget = string | ({ name: any; params?: any } & TargetExtras<any>)
