export { CollectionStore } from './CollectionStore.js'
export { EntityIndex } from './EntityIndex.js'
export { EntityStore } from './EntityStore.js'
export type { ItemMatcher } from './itemMatcher.js'
export { LiveQuery } from './LiveQuery.js'
export type {
  AddedRow,
  ChangeListener,
  ChangeOrigin,
  EntityChange,
  EntityId,
  EntityStoreOptions,
  EntityTarget,
  NewRow,
  PageOptions,
  QueryInput,
  QueryOptions,
  RowPredicate,
} from './types.js'
export { UndoHistory, type UndoHistoryOptions, type UndoState } from './UndoHistory.js'
