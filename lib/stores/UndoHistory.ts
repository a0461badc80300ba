import { bound } from '../reactive/bound.js'
import { Cell } from '../reactive/Cell.js'
import { ReadableStore } from '../reactive/ReadableStore.js'
import { StoreError } from '../reactive/StoreError.js'
import type { EntityStore } from './EntityStore.js'
import { draftsIn, entryIn, surviving, type Slot } from './entry.js'
import { assertIdle, type FeedListener, type SlotChange, type Table } from './Table.js'
import { tableOf } from './tableOf.js'

export interface UndoState {
  readonly canUndo: boolean
  readonly canRedo: boolean
}

export interface UndoHistoryOptions {
  /** How many steps are kept. The default is 100. */
  limit?: number
}

interface Step<T> {
  readonly changes: readonly SlotChange<T>[]
  /** When the user made the write, which for an optimistic one is before it is recorded. */
  readonly time: number
  /** When it was last undone or redone. */
  readonly reversedAt?: number
}

const isVisible = <T>({ before, after }: SlotChange<T>): boolean =>
  before?.row !== after?.row || entryIn(before)?.rank !== entryIn(after)?.rank

/** Undo and redo for an `EntityStore`. Each local or confirmed write is one step. */
export class UndoHistory<T extends object> extends ReadableStore<UndoState> {
  readonly #state: Cell<UndoState>
  readonly #table: Table<T>
  readonly #limit: number
  /** When each optimistic write was made, by the first slot that it wrote. */
  readonly #madeAt = new WeakMap<object, number>()
  /** Pending writes that went with the undo of an older step. Their confirmation is no step. */
  readonly #takenBack = new WeakSet<Slot<T>>()
  #done: Step<T>[] = []
  #undone: Step<T>[] = []
  #clock = 0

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
    this.#limit = limit
    this.#table = tableOf(store, 'UndoHistory')
    this.#table.feed.add(this.#record)
  }

  /** Takes back the last step. Returns whether there was one. Works detached. */
  @bound
  undo(): boolean {
    return this.#reverse('undo', this.#done, this.#undone)
  }

  /** Makes the last undone step again. Returns whether there was one. Works detached. */
  @bound
  redo(): boolean {
    return this.#reverse('redo', this.#undone, this.#done)
  }

  /** Stops recording and forgets all steps. */
  destroy(): void {
    this.#table.feed.delete(this.#record)
    this.#done = []
    this.#undone = []
    this.#show()
  }

  readonly #record: FeedListener<T> = (changes, origin, confirms = changes) => {
    const firstSlot = confirms[0]?.after
    if (origin === 'optimistic' && firstSlot) this.#madeAt.set(firstSlot, ++this.#clock)
    if ((origin !== 'local' && origin !== 'confirm') || !confirms.some(isVisible)) return
    // Steps stay in the order that the user made them, whatever order the server answers in.
    const time = origin === 'local' ? ++this.#clock : (this.#madeAt.get(firstSlot!) ?? 0)
    this.#undone = this.#undone.filter((step) => step.reversedAt! > time)
    const standing = confirms.filter(({ after }) => !this.#takenBack.has(after!))
    let position = this.#done.length
    while (position && this.#done[position - 1]!.time > time) position--
    if (standing.some(isVisible)) this.#done.splice(position, 0, { changes: standing, time })
    this.#show()
  }

  #reverse(method: string, from: Step<T>[], to: Step<T>[]): boolean {
    const table = this.#table
    assertIdle(table, method)
    const step = from.pop()
    if (!step) return false
    table.write(() => {
      for (const { id, before } of step.changes) {
        if (method === 'undo')
          for (const slot of draftsIn(table.slots.get(id))) this.#takenBack.add(slot)
        for (const slot of draftsIn(before)) this.#takenBack.delete(slot)
        table.put(id, surviving(before))
      }
      to.push({ changes: table.netChanges(), time: step.time, reversedAt: ++this.#clock })
      this.#show()
    }, 'undo')
    return true
  }

  #show(): void {
    while (this.#done.length > this.#limit) this.#done.shift()
    const canUndo = this.#done.length > 0
    const canRedo = this.#undone.length > 0
    const shown = this.#state.value
    if (canUndo !== shown.canUndo || canRedo !== shown.canRedo)
      this.#state.set({ canUndo, canRedo })
  }
}
