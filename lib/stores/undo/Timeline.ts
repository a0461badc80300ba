import type { RowRules } from '../RowRules.js'
import { confirmedIn, editsIn, type RowState } from '../rowState.js'
import type { Table } from '../Table.js'
import type { EntityId } from '../types.js'
import type { Commit, RowChange } from '../write/Commit.js'
import type { Journal } from '../write/Journal.js'
import { isSameState, settled, withEdits } from '../write/layers.js'
import type { OptimisticWrite } from '../write/OptimisticWrite.js'
import { reversedFields, Step } from './Step.js'

export type Direction = 'undo' | 'redo'

/** An optimistic write, which becomes a step when it is confirmed. */
interface PendingStep<T> {
  readonly step: Step<T>
  /** The rows on which it went along with the undo of an older step. */
  readonly takenBack: Set<EntityId>
}

/** The steps of one table, in the order that the user made them. */
export class Timeline<T> {
  readonly #rules: RowRules<T>
  readonly #limit: number
  #done: Step<T>[] = []
  #undone: Step<T>[] = []
  readonly #pending = new Map<OptimisticWrite, PendingStep<T>>()
  /** When each optimistic write was made. This outlasts its step. */
  readonly #madeAt = new WeakMap<OptimisticWrite, number>()
  #clock = 0

  constructor(table: Table<T>, limit: number) {
    this.#rules = table.rules
    this.#limit = limit
    for (const [write, changes] of pendingWritesIn(table)) this.#expect(write, changes)
  }

  can(direction: Direction): boolean {
    return (direction === 'undo' ? this.#done : this.#undone).length > 0
  }

  clear(): void {
    this.#done = []
    this.#undone = []
    this.#pending.clear()
  }

  record({ cause, changes, unseen }: Commit<T>): void {
    switch (cause.kind) {
      case 'local':
        return this.#insert(new Step(changes, ++this.#clock, unseen))
      case 'optimistic':
        return this.#expect(cause.write, changes)
      case 'confirm':
        return this.#confirm(cause.write)
      case 'rollback':
        return void this.#pending.delete(cause.write)
      case 'remote':
        return this.#outdate(changes)
      case 'load':
        return this.#steps().forEach((step) => step.rebase(cause.load))
      case 'release':
      case 'clear':
        return this.clear()
    }
  }

  /** Reverses the last step in that direction, and keeps what reverses that in turn. */
  reverse(direction: Direction, journal: Journal<T>): void {
    const isUndo = direction === 'undo'
    const [from, to] = isUndo ? [this.#done, this.#undone] : [this.#undone, this.#done]
    const step = from.pop()!
    for (const [id, row] of step.rows) {
      const now = journal.table.stateOf(id)
      const before = isUndo ? this.#asOf(step.time, row.before) : row.before
      const next = underResourceEdits(now, before, this.#rules, (under) =>
        row.isOutdated ? reversedFields(row, under, this.#rules) : settled(before, this.#rules),
      )
      if (isUndo) for (const { write } of editsIn(now)) this.#pending.get(write)?.takenBack.add(id)
      for (const { write } of editsIn(next)) this.#pending.get(write)?.takenBack.delete(id)
      if (!isSameState(now, next)) journal.replace(id, now, next)
    }
    journal.unseen = step.unseen && (step.unseen === 'dropped' ? 'restored' : 'dropped')
    const reversal = new Step(journal.changes(), step.time, journal.unseen)
    reversal.reversedAt = ++this.#clock
    to.push(reversal)
    this.#trim()
  }

  /**
   * A redo can cover a newer pending write. Once that is confirmed it is a later step, which has
   * been undone by the time that this one is, and must not come back with it.
   */
  #asOf(time: number, state: RowState<T>): RowState<T> {
    const edits = editsIn(state)
    const kept = edits.filter(
      ({ write }) => write.status === 'pending' || !(this.#madeAt.get(write)! > time),
    )
    return kept.length === edits.length ? state : withEdits(state, kept, this.#rules)
  }

  #expect(write: OptimisticWrite, changes: readonly RowChange<T>[]): void {
    if (write.author === 'resource') return
    this.#madeAt.set(write, ++this.#clock)
    this.#pending.set(write, { step: new Step(changes, this.#clock), takenBack: new Set() })
  }

  #confirm(write: OptimisticWrite): void {
    const pending = this.#pending.get(write)
    this.#pending.delete(write)
    if (pending) this.#insert(pending.step, pending.takenBack)
  }

  #insert(step: Step<T>, takenBack: Iterable<EntityId> = []): void {
    if (!step.isVisible) return
    this.#undone = this.#undone.filter(({ reversedAt }) => reversedAt > step.time)
    for (const id of takenBack) step.rows.delete(id)
    if (!step.isVisible) return
    // A server confirms in any order.
    let position = this.#done.length
    while (position && this.#done[position - 1]!.time > step.time) position--
    this.#done.splice(position, 0, step)
    this.#trim()
  }

  #outdate(changes: readonly RowChange<T>[]): void {
    const heard = changes.filter(({ before, after }) => confirmedIn(before) !== confirmedIn(after))
    for (const { rows } of this.#steps()) {
      for (const { id } of heard) {
        const row = rows.get(id)
        if (row) row.isOutdated = true
      }
    }
  }

  #steps(): Step<T>[] {
    return [
      ...this.#done,
      ...this.#undone,
      ...Array.from(this.#pending.values(), ({ step }) => step),
    ]
  }

  #trim(): void {
    while (this.#done.length > this.#limit) this.#done.shift()
  }
}

/** Reverses a row underneath the edits that a resource has made since `before`, which stay on top. */
function underResourceEdits<T>(
  now: RowState<T>,
  before: RowState<T>,
  rules: RowRules<T>,
  reverse: (under: RowState<T>) => RowState<T>,
): RowState<T> {
  const older = new Set(editsIn(before).map(({ write }) => write))
  const kept = editsIn(now).filter(({ write }) => write.author === 'resource' && !older.has(write))
  if (!kept.length) return reverse(now)
  const rest = editsIn(now).filter((edit) => !kept.includes(edit))
  const next = reverse(withEdits(now, rest, rules))
  return withEdits(next, [...editsIn(next), ...kept], rules)
}

/** What each write that is pending already has done, as if it were applied now. */
function pendingWritesIn<T>(table: Table<T>): Map<OptimisticWrite, RowChange<T>[]> {
  const writes = new Map<OptimisticWrite, RowChange<T>[]>()
  for (const [id, state] of table.layered) {
    for (const [depth, { write, entry }] of state.edits.entries()) {
      const before = withEdits(state, state.edits.slice(0, depth), table.rules)
      if (!writes.has(write)) writes.set(write, [])
      writes.get(write)!.push({ id, before, after: entry })
    }
  }
  return writes
}
