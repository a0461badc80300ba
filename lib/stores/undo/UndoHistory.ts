import { bound } from '../../reactive/bound.js'
import { Cell } from '../../reactive/Cell.js'
import { ReadableStore } from '../../reactive/ReadableStore.js'
import { StoreError } from '../../reactive/StoreError.js'
import type { EntityStore } from '../EntityStore.js'
import type { Table } from '../Table.js'
import { tableOf } from '../tableOf.js'
import type { CommitListener } from '../write/Commit.js'
import { Write, writeTo } from '../write/Write.js'
import { Timeline, type Direction } from './Timeline.js'

/** The value of an `UndoHistory`. */
export interface UndoState {
  readonly canUndo: boolean
  readonly canRedo: boolean
}

/** The second argument of `new UndoHistory`. */
export interface UndoHistoryOptions {
  /** How many steps are kept. The default is 100. */
  limit?: number
}

/** Undo and redo for an `EntityStore`. Each local or confirmed write is one step. */
export class UndoHistory<T extends object> extends ReadableStore<UndoState> {
  readonly #state: Cell<UndoState>
  readonly #table: Table<T>
  readonly #timeline: Timeline<T>

  constructor(store: EntityStore<T>, { limit = 100 }: UndoHistoryOptions = {}) {
    if (!(limit >= 0)) {
      throw new StoreError(
        'invalid-argument',
        `UndoHistory has the limit ${limit}. Use a number of steps, 0 or more.`,
      )
    }
    const state = new Cell<UndoState>({ canUndo: false, canRedo: false })
    super(state)
    this.#state = state
    this.#table = tableOf(store, 'UndoHistory')
    this.#timeline = new Timeline(this.#table, limit)
    this.#table.feed.add(this.#record)
  }

  /** Takes back the last step. Returns whether there was one. Works detached. */
  @bound
  undo(): boolean {
    return this.#reverse('undo')
  }

  /** Makes the last undone step again. Returns whether there was one. Works detached. */
  @bound
  redo(): boolean {
    return this.#reverse('redo')
  }

  /** Forgets all steps, those that wait for their save too, and goes on recording. Works detached. */
  @bound
  clear(): void {
    this.#forget()
  }

  /** Stops recording and forgets all steps. */
  destroy(): void {
    this.#table.feed.delete(this.#record)
    this.#forget()
  }

  readonly #record: CommitListener<T> = (commit) => {
    this.#timeline.record(commit)
    this.#show()
  }

  #reverse(direction: Direction): boolean {
    Write.assertNoneOpen(this.#table, direction)
    if (!this.#timeline.can(direction)) return false
    writeTo(this.#table, { kind: 'undo' }, (journal) => {
      this.#timeline.reverse(direction, journal)
    })
    return true
  }

  #forget(): void {
    this.#timeline.clear()
    this.#show()
  }

  #show(): void {
    const canUndo = this.#timeline.can('undo')
    const canRedo = this.#timeline.can('redo')
    const shown = this.#state.value
    if (canUndo === shown.canUndo && canRedo === shown.canRedo) return
    this.#state.set({ canUndo, canRedo })
  }
}
