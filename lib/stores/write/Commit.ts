import type { RowState } from '../rowState.js'
import type { EntityId } from '../types.js'
import type { OptimisticWrite } from './OptimisticWrite.js'

/** What a write did under one id. A removal that found no row has neither state. */
export interface RowChange<T> {
  readonly id: EntityId
  readonly before: RowState<T>
  readonly after: RowState<T>
}

/** The first arrival of saved rows, for those who keep states from before it. */
export interface Load<T> {
  readonly savedIds: Iterable<EntityId>
  /** The state as it would have been, had the saved rows been there from the start. */
  rebase(id: EntityId, state: RowState<T>): RowState<T>
}

/** Why a write was made. `author` lets a persistence tell its own writes. */
export type Cause<T> =
  | { readonly kind: 'local' | 'remote' | 'undo' }
  | { readonly kind: 'optimistic' | 'confirm' | 'rollback'; readonly write: OptimisticWrite }
  | { readonly kind: 'sync' | 'release' | 'clear'; readonly author: object }
  | { readonly kind: 'load'; readonly author: object; readonly load: Load<T> }

/** What a write means for saved rows that the store has yet to see. */
export type Unseen = 'dropped' | 'restored'

/** The net effect of an outermost write on one table. Undo, storage and `onChange` need no more. */
export interface Commit<T> {
  readonly cause: Cause<T>
  /** One for each id. */
  readonly changes: readonly RowChange<T>[]
  readonly unseen: Unseen | undefined
}

/** Runs inside the write's batch, so it takes note, and neither writes nor throws. */
export type CommitListener<T> = (commit: Commit<T>) => void
