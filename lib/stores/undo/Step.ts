import { changedFields } from '../data/fields.js'
import { confirmedIn, editsIn, shownIn, type Entry, type RowState } from '../rowState.js'
import type { RowRules } from '../RowRules.js'
import type { EntityId } from '../types.js'
import type { Load, RowChange, Unseen } from '../write/Commit.js'
import { merge, settled, withUpdate } from '../write/layers.js'

/** What a write did to one row, as far as reversing it needs to know. */
export interface RowStep<T> {
  readonly before: RowState<T>
  readonly after: Entry<T> | undefined
  /** Whether a server has spoken of the row since. Putting `before` back would lose its word. */
  isOutdated?: boolean
}

/** A write that can be reversed: one that the user made, or an undo or redo of one. */
export class Step<T> {
  readonly rows = new Map<EntityId, RowStep<T>>()
  /** When the user made the write, which for an optimistic one is before it becomes a step. */
  readonly time: number
  /** When it was last undone or redone. */
  reversedAt = 0
  readonly unseen: Unseen | undefined

  constructor(changes: readonly RowChange<T>[], time: number, unseen?: Unseen) {
    for (const { id, before, after } of changes) {
      if (before !== after) this.rows.set(id, { before, after: shownIn(after) })
    }
    this.time = time
    this.unseen = unseen
  }

  /** Whether the user saw it change a row. */
  get isVisible(): boolean {
    return [...this.rows.values()].some(({ before, after }) => {
      const shown = shownIn(before)
      return shown?.row !== after?.row || shown?.rank !== after?.rank
    })
  }

  /** A step that was made before the saved rows came has to lead back to them. */
  rebase(load: Load<T>): void {
    if (this.unseen === 'dropped') {
      for (const id of load.savedIds) {
        if (!this.rows.has(id)) this.rows.set(id, { before: undefined, after: undefined })
      }
    }
    for (const [id, row] of this.rows)
      this.rows.set(id, { ...row, before: load.rebase(id, row.before) })
  }
}

/** Reverses just the fields that the step changed, and leaves the rest as the server has them. */
export function reversedFields<T>(
  { before, after }: RowStep<T>,
  now: RowState<T>,
  rules: RowRules<T>,
): RowState<T> {
  const wanted = confirmedIn(settled(before, rules))
  const shown = shownIn(now)
  if (!wanted) return undefined
  if (!after) return shown || editsIn(now).length ? now : wanted
  if (!shown) return now
  const fields = changedFields((shownIn(before) ?? wanted).row, after.row)
  return withUpdate(now, merge(shown, { entry: wanted, fields }, rules)!, rules)
}
