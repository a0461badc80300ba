import { confirmedIn, editsIn, type Entry, type RowState } from '../rowState.js'
import type { Table } from '../Table.js'
import type { EntityId } from '../types.js'
import type { Load } from './Commit.js'
import type { Journal } from './Journal.js'
import { withEdits } from './layers.js'

export interface Arrival<T> {
  /** Unset for a new database, where the store's own rows are all that there is. */
  readonly saved: ReadonlyMap<EntityId, Entry<T>> | undefined
  /** The ids that stay as the app has left them. */
  readonly kept: ReadonlySet<EntityId>
  /** Whether the app has replaced all rows, so that the saved order is void. */
  readonly isReplaced: boolean
}

/** Slides the saved rows in under all that the app has written while it waited for them. */
export class FirstLoad<T> implements Load<T> {
  readonly #table: Table<T>
  readonly #saved: ReadonlyMap<EntityId, Entry<T>> | undefined
  readonly #kept: ReadonlySet<EntityId>
  readonly #isReplaced: boolean
  /** How far a new row moves, to come after the saved ones. */
  readonly #shift: number

  constructor(table: Table<T>, { saved, kept, isReplaced }: Arrival<T>) {
    this.#table = table
    this.#saved = saved
    this.#kept = kept
    this.#isReplaced = isReplaced
    let end = 0
    for (const { rank } of saved?.values() ?? []) end = Math.max(end, Math.floor(rank) + 1)
    this.#shift = end
  }

  get savedIds(): Iterable<EntityId> {
    return this.#saved?.keys() ?? []
  }

  apply(journal: Journal<T>): void {
    const table = this.#table
    const early = new Set(table.ids())
    table.nextRank += this.#shift
    for (const id of early) {
      const state = table.stateOf(id)
      const confirmed = confirmedIn(state)
      const base = this.#kept.has(id) ? this.#place(confirmed) : this.#savedFor(id, confirmed)
      journal.replace(id, state, this.#restack(id, base, state))
    }
    for (const [id, entry] of this.#saved ?? []) {
      if (!early.has(id) && !this.#kept.has(id)) journal.replace(id, undefined, entry)
    }
  }

  rebase(id: EntityId, state: RowState<T>): RowState<T> {
    const confirmed = confirmedIn(state)
    const stands = confirmed && confirmed.seed !== 'initial' && !this.#givesWay(id, confirmed)
    return this.#restack(id, stands ? this.#place(confirmed) : this.#savedFor(id, confirmed), state)
  }

  #restack(id: EntityId, confirmed: Entry<T> | undefined, state: RowState<T>): RowState<T> {
    const edits = editsIn(state)
      .filter(({ entry }) => !this.#givesWay(id, entry))
      .map((edit) => ({ ...edit, entry: this.#place(edit.entry) }))
    return withEdits(confirmed, edits, this.#table.rules)
  }

  /** A new database takes the initial rows. In any other, what is saved takes their place. */
  #savedFor(id: EntityId, seed: Entry<T> | undefined): Entry<T> | undefined {
    return this.#saved ? this.#saved.get(id) : this.#place(seed)
  }

  #givesWay(id: EntityId, entry: Entry<T> | undefined): boolean {
    return entry?.seed === 'added' && !this.#kept.has(id) && !!this.#saved?.has(id)
  }

  /** Puts an early row where its id is saved, or else after all those. It is a seed no longer. */
  #place(entry: Entry<T> | undefined): Entry<T> | undefined {
    if (!entry || (!this.#saved && entry.seed !== 'added')) return entry
    const { id, row, rank } = entry
    const saved = this.#isReplaced ? undefined : this.#saved?.get(id)
    return { id, row, rank: saved?.rank ?? rank + this.#shift }
  }
}
