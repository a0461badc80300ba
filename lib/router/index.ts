export { defineRoutes } from './defineRoutes.js'
export { Router } from './Router.js'
export type { RouterOptions, ScrollingElement } from './types/config.js'
export type {
  Breadcrumb,
  LazyView,
  LoadEvent,
  LoadResult,
  RouteDefinition,
  RouteDefinitions,
  RouteProps,
  RouteQuery,
  RouteView,
} from './types/definitions.js'
export type {
  BeforeLeaveHook,
  BeforeLeaveOptions,
  BeforePushEvent,
  BeforePushHook,
  HookAnswer,
  PendingNavigation,
  RouteGuard,
} from './types/hooks.js'
export type { LocationIn, RouteName, RouteTarget } from './types/inference.js'
export type {
  MatchedRoute,
  Route,
  RouteLocation,
  RouteMatch,
  RouteReferrer,
  RouteSummary,
} from './types/locations.js'
export type {
  NavigateOptions,
  NavigationOutcome,
  NavigationStatus,
  PreloadOptions,
  RouterEvents,
  RouterState,
} from './types/navigation.js'
export type { Register, ViewProps } from './types/register.js'
