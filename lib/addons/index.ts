export { AccessControl, type AccessRequirement } from './AccessControl.js'
export { ErrorRecovery } from './ErrorRecovery.js'
export {
  logNavigation,
  type NavigationLogCategory,
  type NavigationLogLevel,
  type NavigationLogOptions,
} from './logNavigation.js'
export { moduleRoute, type RouteModule } from './moduleRoute.js'
export { PageMeta, type PageMetaState } from './PageMeta.js'
export { pathRoutes } from './pathRoutes.js'
export type { QueryPatch, QueryPatchOptions, QueryStoreOptions } from './queryTypes.js'
export { QueryStore } from './QueryStore.js'
export type {
  ErrorContext,
  ErrorFilter,
  ErrorRecoveryOptions,
  RecoveryContext,
  RecoveryStrategy,
} from './recoveryTypes.js'
