import { ReadableStore } from '../../reactive/ReadableStore.js'
import { StoreError } from '../../reactive/StoreError.js'

export const changedInPlace = (): StoreError =>
  new StoreError(
    'mutated-value',
    'A stored row was changed in place, as by bind:checked={row.done} or $rows[0].x = y. Rows are immutable: bind to a new EditableRow(store, id), or call update().',
  )

/** A read-only store of rows, or of one. */
export class RowsStore<T> extends ReadableStore<T> {
  /** Svelte calls this after an assignment to a part of `$store`, whether or not it is there. */
  private set(): never {
    throw changedInPlace()
  }
}
