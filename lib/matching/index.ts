export type { Params, ParamsInput, PathParams, PathParamsInput, PathPattern } from './pathTypes.js'
export { RouteMatcher, type RouteMatcherResult } from './RouteMatcher.js'
