import { advanceEpoch } from '../reactive/epoch.js'
import { warnOnce } from '../reactive/warnOnce.js'
import { ALL, RowListeners, type Refusal } from './RowListeners.js'
import type { RowRules } from './RowRules.js'
import { isLayered, shownIn, type Entry, type Layers, type RowState } from './rowState.js'
import { twinOf, warnOfTwin } from './twinOf.js'
import type { EntityId } from './types.js'
import type { CommitListener } from './write/Commit.js'

const OBJECT_AS_ID =
  'A row was looked up by an object, which is no id. Pass row.id, or for { where, sort } call query().'

/** The table of each `EntityStore`: how the kit's own classes reach what its users cannot. */
export const tables = new WeakMap<object, unknown>()

/**
 * The rows of an `EntityStore`. Row listeners hear each `put` at once, so that reads are right in
 * the middle of a transaction. The feed hears each commit. Only a `Journal` puts.
 */
export class Table<T> {
  readonly rules: RowRules<T>
  /** The rows that show, in no useful order: an undone removal comes back last. */
  readonly entries = new Map<EntityId, Entry<T>>()
  /** The rows that have pending edits, removals included. */
  readonly layered = new Map<EntityId, Layers<T>>()
  /** By id, and under `ALL`. */
  readonly listeners = new RowListeners<T>()
  readonly feed = new Set<CommitListener<T>>()
  /** Changes whenever what shows does. */
  version = 0
  nextRank = 0
  /** Whether saved rows may be on their way. With `'none'`, a persistence can still be attached. */
  storage: 'none' | 'loading' | 'loaded' = 'none'

  constructor(rules: RowRules<T>) {
    this.rules = rules
  }

  /** Fills a new table. There is nothing to take back and nobody to tell. */
  fill(rows: Iterable<T>): void {
    const { entries, rules } = this
    for (const input of rows) {
      const row = rules.admit(input)
      const id = rules.idOf(row)
      entries.set(id, { id, row, rank: this.nextRank++, seed: 'initial' })
    }
    if (entries.size === this.nextRank) return
    // An id came twice. The map has kept it in its first place, so rank by the map.
    this.nextRank = 0
    for (const [id, entry] of entries) entries.set(id, { ...entry, rank: this.nextRank++ })
  }

  stateOf(id: EntityId): RowState<T> {
    return this.layered.get(id) ?? this.entries.get(id)
  }

  /** The ids that have any state. */
  ids(): EntityId[] {
    const hidden = [...this.layered.keys()].filter((id) => !this.entries.has(id))
    return [...this.entries.keys(), ...hidden]
  }

  /** The entry under an id that the app gave. */
  find(id: EntityId): Entry<T> | undefined {
    const entry = this.entries.get(id)
    if (!entry) this.warnIfMistyped(id)
    return entry
  }

  /** Warns if an id is an object, or if no row has it while one has it in the other type. */
  warnIfMistyped(id: EntityId): void {
    if (id && typeof id === 'object') warnOnce(this, OBJECT_AS_ID)
    if (this.entries.has(twinOf(id)) && !this.entries.has(id)) warnOfTwin(this, 'id', id)
  }

  /** Replaces `before`, the state under `id`. Gives what a query or an index threw at the row. */
  put(id: EntityId, before: RowState<T>, after: RowState<T>): Refusal | undefined {
    if (isLayered(after)) this.layered.set(id, after)
    else if (isLayered(before)) this.layered.delete(id)

    const left = shownIn(before)
    const came = shownIn(after)
    if (left === came) return undefined
    if (came) this.entries.set(id, came)
    else this.entries.delete(id)
    this.#advance()

    const { listeners } = this
    if (listeners.isEmpty) return undefined
    if (!left && listeners.has(twinOf(id))) this.warnIfMistyped(twinOf(id))
    listeners.tell(id, left, came)
    return listeners.tell(ALL, left, came)
  }

  /** Makes sure that new rows come after one that was ranked elsewhere. */
  reserveRank(rank: number): void {
    this.nextRank = Math.max(this.nextRank, Math.floor(rank) + 1)
  }

  /** For when a row has changed in place, so that no query or index knows where it had been. */
  resetQueries(): void {
    this.#advance()
    this.listeners.tell(ALL)
  }

  #advance(): void {
    this.version++
    advanceEpoch()
  }
}
