export { EntityPersistence } from './EntityPersistence.js'
export { PersistedStore } from './PersistedStore.js'
export type {
  EntityPersistenceOptions,
  Migrations,
  PersistedStoreOptions,
  PersistenceErrorHandler,
  PersistenceOptions,
  PersistenceState,
  PersistenceStatus,
  TextStorage,
} from './types.js'
