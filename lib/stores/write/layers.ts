// Pure functions from one state of a row to the next.
import { warnOnce } from '../../reactive/warnOnce.js'
import { changedFields, withFields } from '../data/fields.js'
import { isSameData } from '../data/isSameData.js'
import type { RowRules } from '../RowRules.js'
import {
  confirmedIn,
  editsIn,
  isLayered,
  shownIn,
  withRow,
  type Edit,
  type Entry,
  type Layers,
  type RowState,
} from '../rowState.js'

type Stack<T> = Omit<Layers<T>, 'shown'>

const stackOn = <T>(confirmed: Entry<T> | undefined): Stack<T> => ({
  confirmed,
  base: confirmed,
  edits: [],
})

/** Lays a new edit on top. */
export function withEdit<T>(state: RowState<T>, edit: Edit<T>): Layers<T> {
  const stack = isLayered(state) ? state : stackOn(state)
  return { ...stack, edits: [...stack.edits, edit], shown: edit.entry }
}

/** Puts a confirmed value, or its removal, underneath the edits. */
export function withConfirmed<T>(
  state: RowState<T>,
  confirmed: Entry<T> | undefined,
  rules: RowRules<T>,
): RowState<T> {
  if (!isLayered(state)) return confirmed
  return stateOf({ ...state, confirmed, base: confirmed ?? state.base }, state.shown, rules)
}

/**
 * A plain update, which is confirmed as it is made. It takes over the edits of whole rows that it
 * was built on. Edits of fields stay pending, less the fields that it has changed again.
 */
export function withUpdate<T>(
  state: RowState<T>,
  entry: Entry<T>,
  rules: RowRules<T>,
): RowState<T> {
  if (!isLayered(state) || !state.shown) return entry
  const { edits } = state
  const taken = edits.map(({ write }) => write.merge).lastIndexOf('rows') + 1
  if (taken === edits.length) return entry
  const stack = taken ? { ...stackOn(edits[taken - 1]!.entry), edits: edits.slice(taken) } : state
  const fields = changedFields(state.shown.row, entry.row)
  return { ...confirmFields(stack, { entry, fields }, rules), shown: entry }
}

/** Drops the edits that have been rejected, and moves those that are confirmed into the row. */
export function settled<T>(state: RowState<T>, rules: RowRules<T>): RowState<T> {
  if (!isLayered(state) || state.edits.every(({ write }) => write.status === 'pending')) {
    return state
  }
  let stack: Stack<T> = { ...state, edits: [] }
  for (const edit of state.edits) {
    const { status } = edit.write
    if (status === 'pending') stack = { ...stack, edits: [...stack.edits, edit] }
    if (status !== 'confirmed') continue
    stack = edit.fields ? confirmFields(stack, edit, rules, state.shown) : stackOn(edit.entry)
  }
  return stateOf(stack, state.shown, rules)
}

/** Gives the row other edits. */
export function withEdits<T>(
  state: RowState<T>,
  edits: readonly Edit<T>[],
  rules: RowRules<T>,
): RowState<T> {
  const stack = isLayered(state) ? state : stackOn(state)
  return stateOf({ ...stack, edits }, shownIn(state), rules)
}

/** Whether putting one state in place of the other would change nothing. */
export function isSameState<T>(a: RowState<T>, b: RowState<T>): boolean {
  const [own, other] = [editsIn(a), editsIn(b)]
  return (
    shownIn(a) === shownIn(b) &&
    confirmedIn(a) === confirmedIn(b) &&
    own.length === other.length &&
    own.every((edit, index) => edit === other[index])
  )
}

type Patch<T> = Pick<Edit<T>, 'entry' | 'fields'>

/** Writes confirmed fields into each layer, so that they stand however the older edits end. */
function confirmFields<T>(
  stack: Stack<T>,
  patch: Patch<T>,
  rules: RowRules<T>,
  shown?: Entry<T>,
): Stack<T> {
  const confirmed = merge(stack.base, patch, rules, shown)
  const edits = stack.edits.map((edit) =>
    edit.fields
      ? { ...edit, fields: edit.fields.filter((field) => !patch.fields!.includes(field)) }
      : { ...edit, entry: merge(edit.entry, patch, rules, shown) },
  )
  return { confirmed, base: confirmed, edits }
}

function stateOf<T>(stack: Stack<T>, shown: Entry<T> | undefined, rules: RowRules<T>): RowState<T> {
  if (!stack.edits.length) return stack.confirmed
  const top = stack.edits.reduce((under, edit) => merge(under, edit, rules, shown), stack.base)
  return { ...stack, shown: top }
}

/** What shows when `patch` lies on `under`. If that is what `shown` holds, it wakes nobody. */
export function merge<T>(
  under: Entry<T> | undefined,
  { entry, fields }: Patch<T>,
  rules: RowRules<T>,
  shown?: Entry<T>,
): Entry<T> | undefined {
  if (!fields || !entry) return entry
  if (!under) return undefined
  let row = entry.row
  try {
    row = rules.admit(withFields(under.row, entry.row, fields))
  } catch (error) {
    // An edit that was made before its row had come is no row by itself.
    if (rules.readId(entry.row) !== entry.id) return under
    // A rollback or an answer cannot be refused, and the row as it was written is known to pass.
    warnOnce(
      rules,
      `Row ${entry.id} is not valid once its edits are merged by field, so it shows as it was last written. Edit fields that depend on each other in one write. (${error})`,
      'merge',
    )
  }
  return shown?.rank === under.rank && isSameData(shown.row, row) ? shown : withRow(under, row)
}
