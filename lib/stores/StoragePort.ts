import { batch } from '../reactive/scheduler.js'
import { advanceEpoch } from '../reactive/Signal.js'
import { checkId } from './checks.js'
import type { EntityStore } from './EntityStore.js'
import { confirmed, entryIn, isEntry, type Entry, type Slot } from './entry.js'
import { tell } from './listeners.js'
import { CLEARED, Table, type FeedListener } from './Table.js'
import { tableOf } from './tableOf.js'
import type { EntityId } from './types.js'

/** A row with its place in insertion order. Rows sort by rank, and by id where ranks are equal. */
export interface RankedRow<T> {
  readonly id: EntityId
  readonly row: T
  readonly rank: number
  /** Whether it is still the row that was given to the store's constructor. */
  readonly initial?: boolean
}

/** The confirmed effect of one outermost write. */
export interface ConfirmedWrite {
  readonly written: EntityId[]
  readonly removed: Set<EntityId>
  /** It included `reset` or `replaceAll`, so rows that the store has not seen are unwanted too. */
  readonly cleared: boolean
}

export interface StorageWrite<T> {
  /** Rows that have been through `admit`. */
  rows: RankedRow<T>[]
  removed: EntityId[]
  /** For the first write only: gives a new rank to each row so far, unconfirmed ones included. */
  rerank?: ((row: RankedRow<T>) => number) | undefined
}

/**
 * What persistence needs of an `EntityStore` and users do not get: ranks, and the confirmed rows
 * that lie under optimistic writes.
 */
export class StoragePort<T extends object> {
  readonly #listener: (write: ConfirmedWrite) => void
  #table: Table<T>
  /** What writes have replaced before the load. Undo can bring it back, so it needs new ranks too. */
  #replaced: Set<Slot<T> | undefined> | undefined = new Set()

  /**
   * `listener` hears of each outermost write that changed confirmed rows, other than the port's own.
   * It runs inside the write, so it must only take note.
   */
  constructor(store: EntityStore<T>, listener: (write: ConfirmedWrite) => void) {
    this.#listener = listener
    this.#table = tableOf(store, 'EntityPersistence')
    this.#table.feed.add(this.#hear)
  }

  /** Whether the store's ranks are those of the storage. */
  get hasLoaded(): boolean {
    return !this.#replaced
  }

  markLoaded(): void {
    this.#replaced = undefined
  }

  /** The confirmed row under an id. */
  row(id: EntityId): RankedRow<T> | undefined {
    return entryIn(confirmed(this.#table.slots.get(id)))
  }

  /** All confirmed rows, in no particular order. */
  rows(): RankedRow<T>[] {
    return [...this.#table.slots.values()]
      .map((slot) => entryIn(confirmed(slot)))
      .filter((entry) => entry !== undefined)
  }

  /** Passes a row through `prepare` and the schema, and throws if the store would refuse it. */
  admit(input: unknown, rank: number): RankedRow<T> {
    const row = this.#table.admit(input as T)
    return { id: checkId(this.#table.idOf(row)), row, rank }
  }

  /**
   * One write with the origin `'storage'`. Where an optimistic write is pending, the row goes
   * underneath it, and shows only on a rollback. Rethrows the first error of a subscriber.
   */
  write({ rows, removed, rerank }: StorageWrite<T>): void {
    const table = this.#table
    // Not listening spares the table from summing up a load. Subscribers run after the batch, so
    // whatever they write is heard again.
    batch(() => {
      const wasListening = table.feed.delete(this.#hear)
      table.write(() => {
        if (rerank) this.#rerank(rerank)
        this.markLoaded()
        for (const id of removed) this.#putConfirmed(id, undefined)
        for (const entry of rows) this.#putConfirmed(entry.id, entry)
      }, 'storage')
      if (wasListening) table.feed.add(this.#hear)
    })
  }

  /** Leaves the store for good, and goes on with a private copy of its confirmed rows. */
  detach(): void {
    const copy = new Table(this.#table.idOf, this.#table.admit)
    // A load that is still to come changes ranks in place, and must not reach the store's own.
    for (const entry of this.rows()) copy.slots.set(entry.id, { ...entry })
    this.#replaced?.clear()
    this.#table.feed.delete(this.#hear)
    this.#table = copy
  }

  readonly #hear: FeedListener<T> = (changes, origin) => {
    if (this.#replaced) for (const { before } of changes) this.#replaced.add(before)
    if (origin === 'optimistic' || origin === 'rollback') return
    const written: EntityId[] = []
    const removed = new Set<EntityId>()
    let cleared = false
    for (const put of this.#table.log ?? []) {
      if (put === CLEARED) cleared = true
      // Removing a row that is not in the store changes nothing there, but it may be in storage.
      else if (!this.#table.slots.has(put.id)) removed.add(put.id)
    }
    for (const { id, before, after } of changes) {
      const entry = entryIn(confirmed(after))
      if (entry === entryIn(confirmed(before))) continue
      if (entry) written.push(id)
      else removed.add(id)
    }
    if (written.length || removed.size || cleared) this.#listener({ written, removed, cleared })
  }

  #putConfirmed(id: EntityId, entry: Entry<T> | undefined): void {
    const slot = this.#table.slots.get(id)
    if (entry) this.#reserve(entry.rank)
    if (!slot?.draft) return this.#table.put(id, entry)
    let { draft } = slot
    while (draft.under?.draft) draft = draft.under.draft
    draft.under = entry
  }

  /** Ranks change in place, so that undo steps and optimistic writes keep hold of their entries. */
  #rerank(rankOf: (row: RankedRow<T>) => number): void {
    const table = this.#table
    const slots = new Set([...this.#replaced!, ...table.slots.values()])
    for (const slot of slots) {
      // The loop also visits what it adds, and so goes down each chain of drafts.
      slots.add(slot?.draft?.under)
      if (!isEntry(slot)) continue
      slot.rank = rankOf(slot)
      this.#reserve(slot.rank)
    }
    // Each sorted list has to be made again, whether it is observed or not.
    table.version++
    advanceEpoch()
    tell(table.listeners, undefined)
  }

  #reserve(rank: number): void {
    this.#table.nextRank = Math.max(this.#table.nextRank, Math.floor(rank) + 1)
  }
}
