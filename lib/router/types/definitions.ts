/* eslint-disable @typescript-eslint/no-explicit-any -- each `any` here stands for the app's own types */
import type { Component } from 'svelte'
import type { Params, PathPattern } from '../../matching/pathTypes.js'
import type { UrlQuery } from '../../url/query.js'
import type { Awaitable, RouteGuard } from './hooks.js'
import type { LocationWith, UncheckedTarget } from './locations.js'
import type { QueryField } from './query.js'

/** Any Svelte component. */
export type RouteView = Component<any, any, any>

/** A route's static data. */
export type RouteProps = Readonly<Record<string, any>>

/** Gives a component, or a module whose default export is one. */
export type ViewImporter = () => Awaitable<RouteView | { default: RouteView }>

export interface LazyView {
  component: ViewImporter
  /** Shown until the code and the data are in. With none, the old view stays meanwhile. */
  loading?: RouteView
  /** Shown if the code or the data fails to load. It also gets an `error` prop. */
  fallback?: RouteView
}

/** How a route reads and spells its query. A `QuerySchema` is one. */
export interface RouteQuery<Value extends object = object> {
  /** `search` starts with its `?`, unless it is empty. */
  parse(search: string): Value
  /** Gives a query string with no `?`. */
  stringify(values: object): string
}

/** What a route's `load` is given. `query` is the value of its `QuerySchema`. */
export type LoadEvent<P = Params, Services = any, Query = any> = LoadContext<P, Services> &
  QueryField<Query>

interface LoadContext<P, Services> {
  /** The route's own params and those of its parents. */
  params: P
  urlQuery: UrlQuery
  url: URL
  services: Services
  /** Aborted once the result is no longer wanted. */
  signal: AbortSignal
}

export interface LoadResult<Target = UncheckedTarget> {
  data?: unknown
  /** Svelte contexts for the view. New entries remount it. */
  context?: Readonly<Record<string | symbol, unknown>> | ReadonlyMap<unknown, unknown>
  redirect?: Target
  /** Shown in place of the route's own view. */
  component?: RouteView
}

export interface Breadcrumb {
  label: string
  path?: string
}

type TextOf<Text, Name extends string, P, Query> =
  Text | ((location: LocationWith<Name, P, any, Query>) => Text | undefined)

/** The options of one route, but for its children. */
export interface RouteOptions<
  Name extends string = string,
  P = any,
  Target = UncheckedTarget,
  Redirect = UncheckedTarget,
  Services = any,
  Query = any,
> {
  /** A pattern, a `RegExp`, or a list of them. A child's is relative, and `''` is the index. */
  path: PathPattern
  component?: RouteView
  lazyComponent?: ViewImporter | LazyView
  /** Views for named outlets. */
  components?: Readonly<Record<string, RouteView>>
  /** Static data, for the view and for menus. */
  props?: RouteProps
  /** Sends the user on. Params, query and hash carry over. */
  redirect?: Redirect | ((location: LocationWith<Name, P, undefined, Query>) => Redirect)
  /** Checked for this route and its children. Only `true` allows, and a target redirects. */
  guard?: RouteGuard<Target> | readonly RouteGuard<Target>[]
  /** Types the query, and `load` reruns only when that value changes. With `false`, it ignores the query. */
  query?: RouteQuery | false
  /** Fetches the view's data, once all guards have passed. */
  load?: (event: LoadEvent<P, Services, Query>) => Awaitable<LoadResult<Target> | void>
  /** Read by `PageMeta`. */
  title?: TextOf<string, Name, P, Query>
  /** Read by `PageMeta`. */
  breadcrumb?: TextOf<string | readonly Breadcrumb[], Name, P, Query>
  /** Rebuilds the view when its params change. */
  remount?: boolean
}

export interface RouteDefinition extends RouteOptions<any> {
  /** Routes that show in a `Viewport` inside this route's view. */
  children?: RouteDefinitions
}

/** Routes by name. */
export type RouteDefinitions = Readonly<Record<string, RouteDefinition>>
