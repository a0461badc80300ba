import { batch } from '../reactive/scheduler.js'
import { advanceEpoch } from '../reactive/Signal.js'
import { StoreError } from '../reactive/StoreError.js'
import { untrack } from '../reactive/untrack.js'
import { entryIn, type Entry, type Slot } from './entry.js'
import { Listeners, type RowListener } from './Listeners.js'
import type { RowSource } from './Selection.js'
import type { ChangeOrigin, EntityId } from './types.js'

export interface SlotChange<T> {
  readonly id: EntityId
  readonly before: Slot<T>
  readonly after: Slot<T>
}

/** One outermost write. */
export interface Commit<T> {
  /** One for each id whose slot ended up different. */
  readonly changes: readonly SlotChange<T>[]
  readonly origin: ChangeOrigin
  /** Whether the write included `reset` or `replaceAll`. */
  readonly cleared?: boolean
  /** On a confirmation: all that the optimistic write did, rows written since included. */
  readonly confirms?: readonly SlotChange<T>[]
}

/**
 * The rows of an `EntityStore`, and the one path by which they change. Row listeners hear each
 * `put` at once, so that reads are right in the middle of a transaction. The feed hears the net
 * result of each outermost `write`.
 */
export class Table<T> implements RowSource<T> {
  /** In no useful order: an undone removal comes back last. Ranks give the order. */
  readonly rows = new Map<EntityId, Entry<T>>()
  readonly tombstones = new Map<EntityId, Slot<T>>()
  readonly feed = new Set<(commit: Commit<T>) => void>()
  /** What the functions of queries and indexes threw at the rows of the open write. */
  readonly objections: unknown[] = []
  version = 0
  nextRank = 0
  cleared = false
  /** Every put of the open write, to take back if it throws. Unset while no write is open. */
  #log: SlotChange<T>[] | undefined
  /** Those that listen to all rows are kept under the table itself. */
  readonly #listeners = new Listeners<T>()

  entries(): Iterable<Entry<T>> {
    return this.rows.values()
  }

  listen(listener: RowListener<T>, id: unknown = this): () => void {
    return this.#listeners.add(id, listener)
  }

  slot(id: EntityId): Slot<T> {
    return this.rows.get(id) ?? (this.tombstones.size ? this.tombstones.get(id) : undefined)
  }

  put(id: EntityId, after: Slot<T>, before = this.slot(id)): void {
    if (before === after) return
    const left = entryIn(before)
    const came = entryIn(after)
    if (came) this.rows.set(id, came)
    else this.rows.delete(id)
    if (!came && after?.draft) this.tombstones.set(id, after)
    else if (before && !left) this.tombstones.delete(id)
    this.#log?.push({ id, before, after })
    this.version++
    advanceEpoch()
    if (left || came) {
      this.#listeners.tell(id, this.objections, left, came)
      this.#listeners.tell(this, this.objections, left, came)
    }
  }

  /** Runs `action` as all or nothing. Inside another write, it becomes part of that one. */
  write<R>(action: () => R, origin: ChangeOrigin = 'local'): R {
    return batch(() => untrack(() => this.#attempt(action, origin)))
  }

  #attempt<R>(action: () => R, origin: ChangeOrigin): R {
    const { cleared, objections } = this
    const outerLog = this.#log
    const log = (this.#log ??= [])
    const start = log.length
    try {
      const result = action()
      // Only a new row can be refused. One that is being restored shows its error in the query.
      if (objections.length && (origin === 'local' || origin === 'optimistic')) throw objections[0]
      if (!outerLog && this.feed.size) {
        this.publish({ changes: this.netChanges(), origin, cleared: this.cleared })
      }
      return result
    } catch (error) {
      for (const { id, before } of log.slice(start).reverse()) this.put(id, before)
      log.length = start
      this.cleared = cleared
      throw error
    } finally {
      if (objections.length) objections.length = 0
      this.#log = outerLog
      if (!outerLog) this.cleared = false
    }
  }

  /** What the open write has done so far, with each id once. */
  netChanges(): SlotChange<T>[] {
    const net = new Map<EntityId, SlotChange<T>>()
    for (const change of this.#log!) {
      const earlier = net.get(change.id)
      net.set(change.id, earlier ? { ...earlier, after: change.after } : change)
    }
    return [...net.values()].filter(({ before, after }) => before !== after)
  }

  publish(commit: Commit<T>): void {
    for (const listener of this.feed) listener(commit)
  }

  /** Guards what has an origin of its own, and so cannot be part of another write. */
  assertIdle(method: string): void {
    if (this.#log) {
      throw new StoreError(
        'in-transaction',
        `${method}() cannot run inside another write. Call it after that one ends.`,
      )
    }
  }
}
