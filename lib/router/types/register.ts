import type { UrlQuery } from '../../url/query.js'
import type { Router } from '../Router.js'
import type { FactOf } from './inference.js'

/** Augment it with `router: typeof router`, and views and links are checked against your routes. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- apps add its one member
export interface Register {}

/** The router in `Register`, or else any router. */
export type RegisteredRouter = Register extends { router: infer App } ? App : Router

/** Names a member that exists only in types, so that a router's routes can be read back. */
export declare const routeTypes: unique symbol

export declare const stickyTypes: unique symbol

/** The names of a router's sticky params. */
export type StickyOf<App> = App extends { [stickyTypes]: infer Names } ? Names : string

/** The route table of a router. */
export type RoutesOf<App> = App extends { [routeTypes]: infer Routes } ? Routes : never

/**
 * A table with a mistake in it is inferred as `any`. That has its error where the mistake is, and
 * each use of a prop need not have another.
 */
type Fact<Name, Key extends 'params' | 'props' | 'data' | 'query'> = Register extends {
  router: infer App
}
  ? 0 extends 1 & RoutesOf<App>
    ? RoutesOf<App>
    : FactOf<RoutesOf<App>, Name, Key>
  : FactOf<RoutesOf<Router>, Name, Key>

/** Whether one route has a schema cannot decide if this is optional: that would be circular. */
type QueryProp<Name> = 'router' extends keyof Register
  ? { query: Fact<Name, 'query'> }
  : { query?: unknown }

/**
 * The props of the view of the route called `Name`. It is an interface with an unconstrained name
 * so that `Register` is read only on use: the router's own type depends on those of its views.
 */
export interface ViewProps<Name extends string = string> extends QueryProp<Name> {
  router: RegisteredRouter
  params: Fact<Name, 'params'>
  urlQuery: UrlQuery
  props: Fact<Name, 'props'>
  data: Fact<Name, 'data'>
}
