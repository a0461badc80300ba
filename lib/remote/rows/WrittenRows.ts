import { Cell } from '../../reactive/Cell.js'
import type { Table } from '../../stores/Table.js'
import type { EntityId } from '../../stores/types.js'

/**
 * The rows that were written or pushed, and when. A list looks up those that its answer is too old
 * to know of when it is read, so a write costs nothing for a list that is only cached.
 */
export class WrittenRows<T> {
  /** One for each resource. It gives the date of its oldest list, or 0 if that is not known. */
  readonly readers = new Set<() => number>()
  readonly #table: Table<T>
  readonly #dates = new Map<EntityId, number>()
  readonly #lastDate = new Cell(0)
  #sizeWhenPruned = 0

  constructor(table: Table<T>) {
    this.#table = table
  }

  /** Whether it has doubled, which makes a pass over all lists to prune it worth its cost. */
  get hasGrown(): boolean {
    return this.#dates.size > 2 * this.#sizeWhenPruned
  }

  note(id: EntityId, date: number): void {
    this.#dates.set(id, date)
    this.#lastDate.set(date)
  }

  /** Whether the row has a pending edit, or was written after that date. */
  isNewer(id: EntityId, date: number): boolean {
    return this.#table.layered.has(id) || this.wasSavedAfter(id, date)
  }

  wasSavedAfter(id: EntityId, date: number): boolean {
    return (this.#dates.get(id) ?? 0) > date
  }

  /** All rows that are newer than that date, as a tracked read. */
  since(date: number): Set<EntityId> {
    const ids = new Set(this.#table.layered.keys())
    if (this.#lastDate.current > date) {
      for (const [id, writtenAt] of this.#dates) if (writtenAt > date) ids.add(id)
    }
    return ids
  }

  /** Forgets the writes that every list knows of, and every answer that is still to come. */
  prune(oldestRequest: number): void {
    if (!this.#dates.size) return
    const oldest = Math.min(oldestRequest, ...Array.from(this.readers, (read) => read()))
    if (oldest) this.#forgetBefore(oldest)
  }

  clear(): void {
    this.#forgetBefore(Infinity)
  }

  #forgetBefore(date: number): void {
    for (const [id, writtenAt] of this.#dates) if (writtenAt < date) this.#dates.delete(id)
    this.#sizeWhenPruned = this.#dates.size
  }
}
