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

/** The route table of a router. */
export type RoutesOf<App> = App extends { [routeTypes]: infer Routes } ? Routes : never

/**
 * The props of the view of the route called `Name`. It is an interface with an unconstrained name
 * so that `Register` is read only on use: the router's own type depends on those of its views.
 */
export interface ViewProps<Name extends string = string> {
  router: RegisteredRouter
  params: FactOf<RoutesOf<RegisteredRouter>, Name, 'params'>
  urlQuery: UrlQuery
  props: FactOf<RoutesOf<RegisteredRouter>, Name, 'props'>
  data: FactOf<RoutesOf<RegisteredRouter>, Name, 'data'>
}
