import { checkId } from './checks.js'
import type { EntityStore } from './EntityStore.js'
import { byRank, confirmed, entryIn, type Entry, type Slot } from './entry.js'
import { assertIdle, CLEARED, type FeedListener, type Table } from './Table.js'
import { tableOf } from './tableOf.js'
import type { ChangeOrigin, EntityId } from './types.js'

/** A row with its place in insertion order. Rows sort by rank, and by id where ranks are equal. */
export interface RankedRow<T> {
  readonly id: EntityId
  readonly row: T
  readonly rank: number
}

/** The confirmed effect of one outermost write. */
export interface ConfirmedWrite<T> {
  readonly rows: RankedRow<T>[]
  readonly removed: EntityId[]
  /** It included `reset` or `replaceAll`, so rows that the store has not seen are unwanted too. */
  readonly cleared: boolean
  readonly origin: ChangeOrigin
}

export interface StorageWrite {
  /** Each goes through `prepare` and the schema, and is stored under the id that it then has. */
  rows?: Iterable<{ readonly row: unknown; readonly rank: number }>
  removed?: Iterable<EntityId>
  /** Rows already in the store that go behind all others, keeping their order among themselves. */
  moveToEnd?: Iterable<EntityId>
  /** Hears of each item of `rows` that was refused. The others are written all the same. */
  onBadRow?: (error: unknown, item: { readonly row: unknown; readonly rank: number }) => void
}

/**
 * What persistence needs of an `EntityStore` and users do not get: ranks, and the confirmed rows
 * that lie under optimistic writes. All of it speaks of confirmed rows only.
 *
 * Initial rows have the ranks 0, 1, 2... and are never heard by `onWrite`. Take `rows()` when
 * attaching to learn what was there before, and `isInitial` to tell those from earlier writes.
 */
export class StoragePort<T extends object> {
  readonly #table: Table<T>

  constructor(store: EntityStore<T>) {
    this.#table = tableOf(store, 'EntityPersistence')
  }

  /** The confirmed row under an id. */
  row(id: EntityId): RankedRow<T> | undefined {
    return entryIn(confirmed(this.#table.slots.get(id)))
  }

  /** All confirmed rows, in no particular order. */
  rows(): RankedRow<T>[] {
    return [...this.#table.values()].flatMap((slot) => entryIn(confirmed(slot)) ?? [])
  }

  /** Whether the confirmed row under an id is still the one given to the store's constructor. */
  isInitial(id: EntityId): boolean {
    return !!(this.row(id) as Entry<T> | undefined)?.initial
  }

  /**
   * Calls `listener` at the end of each outermost write that changed confirmed rows or cleared the
   * store, those of `write` included. That is before any subscriber and inside the write, so it
   * must only take note: it must not throw, write to the store or call users' code.
   */
  onWrite(listener: (write: ConfirmedWrite<T>) => void): () => void {
    const hear: FeedListener<T> = (changes, origin) => {
      if (origin === 'optimistic' || origin === 'rollback') return
      const cleared = !!this.#table.log?.includes(CLEARED)
      const rows: RankedRow<T>[] = []
      const removed: EntityId[] = []
      for (const { id, before, after } of changes) {
        const entry = entryIn(confirmed(after))
        if (entry === entryIn(confirmed(before))) continue
        if (entry) rows.push(entry)
        else removed.push(id)
      }
      if (rows.length || removed.length || cleared) listener({ rows, removed, cleared, origin })
    }
    this.#table.feed.add(hear)
    return () => void this.#table.feed.delete(hear)
  }

  /**
   * One write with the origin `'storage'`: removals, then rows, then moves. Where an optimistic
   * write is pending, the row goes underneath it, unheard, and shows only on a rollback.
   * Subscribers run before this returns, and it rethrows the first error of theirs.
   */
  write({ rows = [], removed = [], moveToEnd = [], onBadRow }: StorageWrite): void {
    const table = this.#table
    const refused: Parameters<NonNullable<typeof onBadRow>>[] = []
    assertIdle(table, 'EntityPersistence.write')
    try {
      table.write(() => {
        for (const id of removed) this.#putConfirmed(id, undefined)
        for (const item of rows) {
          try {
            this.#putRow(item.row as T, item.rank)
          } catch (error) {
            refused.push([error, item])
          }
        }
        this.#moveToEnd(moveToEnd)
      }, 'storage')
    } finally {
      for (const [error, item] of refused) onBadRow?.(error, item)
    }
  }

  #putRow(input: T, storedRank: number): void {
    const table = this.#table
    const row = table.admit(input)
    const id = checkId(table.idOf(row))
    const rank = Number.isFinite(storedRank) ? storedRank : table.nextRank
    if (rank >= table.nextRank) table.nextRank = Math.floor(rank) + 1
    this.#putConfirmed(id, { id, row, rank })
  }

  #putConfirmed(id: EntityId, entry: Entry<T> | undefined): void {
    const slot = this.#table.slots.get(id)
    if (!slot?.draft) return this.#table.put(id, entry)
    let { draft } = slot
    while (draft.under?.draft) draft = draft.under.draft
    draft.under = entry
  }

  /** Ranks change in place, so that pending optimistic writes keep hold of their entries. */
  #moveToEnd(ids: Iterable<EntityId>): void {
    const table = this.#table
    const entries = [...new Set(ids)].flatMap((id) => entryIn(table.slots.get(id)) ?? [])
    for (const entry of entries.sort(byRank)) {
      const rank = table.nextRank++
      if (!entry.draft) table.put(entry.id, { ...entry, rank } as Entry<T>)
      else {
        table.put(entry.id)
        for (let slot: Slot<T> | undefined = entry; slot; slot = slot.draft?.under)
          Object.assign(slot, { rank })
        table.put(entry.id, entry)
      }
    }
  }
}
