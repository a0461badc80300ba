import type { Table } from '../../stores/Table.js'
import type { EntityId } from '../../stores/types.js'
import { REMOTE } from '../../stores/write/receive.js'
import { writeTo } from '../../stores/write/Write.js'
import { publish } from '../publish.js'
import { fetchedEntries, Intake, type Origin } from './Intake.js'
import type { RowDates } from './RowDates.js'
import type { RowHolds } from './RowHolds.js'
import type { RowIds } from './RowIds.js'
import { sharedOn } from './shared.js'
import type { WrittenRows } from './WrittenRows.js'

/** When the server last spoke of a whole row: by the resource's dates, and by the clock. */
export interface Freshness {
  readonly date: number
  readonly time: number
}

/** A store's rows, with all that a resource knows about them. Each word of the server comes in here. */
export class ServerRows<T extends object> {
  readonly table: Table<T>
  readonly dates: RowDates<T>
  readonly ids: RowIds<T>
  readonly written: WrittenRows<T>
  readonly holds: RowHolds
  /** Not shared, since another resource's api may give other fields of a row. */
  readonly #freshness = new Map<EntityId, Freshness>()
  readonly #onFresh: (id: EntityId, freshness: Freshness) => void

  /** `onFresh` hears of each whole row that is taken in, and of each removal. */
  constructor(table: Table<T>, onFresh: (id: EntityId, freshness: Freshness) => void) {
    const { dates, ids, written, holds } = sharedOn(table)
    this.table = table
    this.dates = dates
    this.ids = ids
    this.written = written
    this.holds = holds
    this.#onFresh = onFresh
  }

  freshnessOf(id: EntityId): Freshness | undefined {
    return this.table.stateOf(id) && this.#freshness.get(id)
  }

  /** Takes in the answer to a request that started at `date`: all of it, or if `take` throws, none. */
  takeAnswer<R>(date: number, take: (intake: Intake<T>) => R): R {
    return publish(() => this.#take('fetch', date, take).result)
  }

  /** Takes in a push or a confirmation, which lists that were fetched before it do not know of. */
  takeWrite<R>(take: (intake: Intake<T>) => R, date = this.dates.tick()): R {
    return publish(() => {
      const { result, intake } = this.#take('write', date, take)
      for (const { id } of intake.words) this.written.note(id, this.dates.tick())
      return result
    })
  }

  /** Makes a temporary id stand for the one that the server has given. */
  link(temporary: EntityId, saved: EntityId): void {
    this.ids.link(temporary, saved)
    const freshness = this.freshnessOf(saved)
    if (freshness) this.#onFresh(saved, freshness)
  }

  /**
   * Lets go of fetched rows that no query names, so that a long session does not keep all it saw. It
   * spares those that are saved on disk, watched by id, or written since a list was fetched.
   */
  collect(ids: readonly EntityId[]): void {
    const { table } = this
    if (table.storage !== 'none') return
    const unused = ids.filter((id) => {
      const entry = table.entries.get(id)
      const isInUse = table.listeners.has(id) || this.written.isNewer(id, 0)
      return entry && fetchedEntries.has(entry) && !isInUse
    })
    if (!unused.length) return
    for (const id of unused) {
      this.#freshness.delete(id)
      this.dates.forget(id)
    }
    publish(() =>
      writeTo(table, REMOTE, (journal) => unused.forEach((id) => journal.put(id, undefined))),
    )
  }

  /** Drops every row and undo step, and what a persistence has saved or has yet to load. */
  empty(): void {
    writeTo(this.table, { kind: 'clear', author: this }, (journal) => {
      for (const id of this.table.ids()) journal.put(id, undefined)
      journal.unseen = 'dropped'
    })
  }

  /** Forgets what is known about the rows, for when the store is emptied. */
  forget(): void {
    this.dates.clear()
    this.ids.clear()
    this.written.clear()
    this.#freshness.clear()
  }

  #take<R>(
    origin: Origin,
    date: number,
    take: (intake: Intake<T>) => R,
  ): { result: R; intake: Intake<T> } {
    const taken = writeTo(this.table, REMOTE, (journal) => {
      const intake = new Intake(journal, origin, date, this.dates, this.ids)
      return { result: take(intake), intake }
    })
    const freshness = { date, time: Date.now() }
    for (const { id, fields } of taken.intake.words) {
      this.dates.note(id, date, fields)
      if (fields) continue
      if (this.table.stateOf(id)) this.#freshness.set(id, freshness)
      else this.#freshness.delete(id)
      this.#onFresh(id, freshness)
    }
    return taken
  }
}
