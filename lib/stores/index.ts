export { optimistic, transaction } from './acrossStores.js'
export { CollectionStore } from './CollectionStore.js'
export { EditableRow } from './EditableRow.js'
export { EntityStore } from './EntityStore.js'
export type { ItemMatcher } from './itemMatcher.js'
export { EntityIndex } from './query/EntityIndex.js'
export { LiveQuery } from './query/LiveQuery.js'
export type {
  AddedRow,
  ChangeListener,
  ChangeOrigin,
  EntityChange,
  EntityId,
  EntityStoreOptions,
  EntityTarget,
  NewRow,
  OptimisticOptions,
  PageOptions,
  QueryInput,
  QueryOptions,
  ReceiveOptions,
  RowPredicate,
} from './types.js'
export { UndoHistory, type UndoHistoryOptions, type UndoState } from './undo/UndoHistory.js'
