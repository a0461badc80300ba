/* eslint-disable @typescript-eslint/no-explicit-any -- see types/inference.ts */
import type { RouteTableInput, TargetToCheckLater } from './types/config.js'

/**
 * Keeps the literal types of a route table that is written apart from its router. The names in its
 * targets are checked when it is given to one, since they may lie in another part of the table.
 */
export function defineRoutes<const Routes = any, const Shape = Routes>(
  routes: RouteTableInput<Routes, Shape, any, TargetToCheckLater, TargetToCheckLater>,
): Routes {
  return routes as Routes
}
