export { AccessControl, type AccessRequirement } from './access/AccessControl.js'
export { ErrorRecovery } from './recovery/ErrorRecovery.js'
export { KeepAlive, type KeepAliveOptions } from './keepAlive/KeepAlive.js'
export {
  logNavigation,
  type NavigationLogCategory,
  type NavigationLogLevel,
  type NavigationLogOptions,
} from './logging/logNavigation.js'
export { moduleRoute, type RouteModule } from './routes/moduleRoute.js'
export { PageMeta, type PageMetaState } from './meta/PageMeta.js'
export { pathRoutes } from './routes/pathRoutes.js'
export { QuerySchema } from './query/QuerySchema.js'
export type {
  QueryPatch,
  QueryPatchOptions,
  QuerySchemaOptions,
  QueryStoreOptions,
} from './query/types.js'
export { QueryStore } from './query/QueryStore.js'
export type {
  ErrorContext,
  ErrorFilter,
  ErrorRecoveryOptions,
  RecoveryContext,
  RecoveryStrategy,
} from './recovery/types.js'
