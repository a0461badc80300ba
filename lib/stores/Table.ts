import { batch } from '../reactive/scheduler.js'
import { advanceEpoch } from '../reactive/Signal.js'
import { StoreError } from '../reactive/StoreError.js'
import { untrack } from '../reactive/untrack.js'
import { isEntry, type Slot } from './entry.js'
import { listen, tell, type Listeners, type RowListener } from './listeners.js'
import type { ChangeOrigin, EntityId } from './types.js'

export interface SlotChange<T> {
  readonly id: EntityId
  readonly before?: Slot<T> | undefined
  readonly after?: Slot<T> | undefined
}

/**
 * Hears each outermost write, with one change for each id whose slot ended up different. A
 * confirmation also gives all that its optimistic write did, rows written since included.
 */
export type FeedListener<T> = (
  changes: readonly SlotChange<T>[],
  origin: ChangeOrigin,
  confirms?: readonly SlotChange<T>[],
) => void

/** Logged by `reset` and `replaceAll`, so that storage also drops rows that it has yet to load. */
export const CLEARED: SlotChange<never> = { id: NaN }

/** The table of each `EntityStore`: how the kit's own classes reach what its users cannot. */
export const tables = new WeakMap<object, unknown>()

/**
 * The rows of an `EntityStore`, and the one path by which they change. Row listeners hear each
 * `put` at once, so that reads are right in the middle of a transaction. The feed hears the net
 * result of each outermost `write`.
 */
export class Table<T> {
  /** In no useful order: an undone removal comes back last. Ranks give the order. */
  readonly slots = new Map<EntityId, Slot<T>>()
  readonly feed = new Set<FeedListener<T>>()
  size = 0
  version = 0
  nextRank = 0
  /** Every put of the open write, to take back if it throws. Unset while no write is open. */
  log: SlotChange<T>[] | undefined
  /** The first thing that a query's or an index's function threw at a row of the open write. */
  objection: [error: unknown] | undefined
  /** Those that listen to all rows are kept under the table itself. */
  readonly #listeners: Listeners<T> = new Map()

  /** `admit` gives a row as it is to be stored, or throws. */
  constructor(
    readonly idOf: (row: T) => EntityId,
    readonly admit: (row: T) => T,
  ) {}

  values(): Iterable<Slot<T>> {
    return this.slots.values()
  }

  listen(listener: RowListener<T>, id: unknown = this): () => void {
    return listen(this.#listeners, id, listener)
  }

  put(id: EntityId, after?: Slot<T>): void {
    const before = this.slots.get(id)
    if (!after?.row && !after?.draft) after = undefined
    if (before === after) return
    if (after) this.slots.set(id, after)
    else this.slots.delete(id)
    this.size += +isEntry(after) - +isEntry(before)
    this.log?.push({ id, before, after })
    this.version++
    advanceEpoch()
    if (this.#listeners.size) {
      tell(this.#listeners, id, before, after)
      tell(this.#listeners, this, before, after)
    }
  }

  /** Runs `action` as all or nothing. Inside another write, it becomes part of that one. */
  write<R>(action: () => R, origin: ChangeOrigin = 'local'): R {
    return batch(() => {
      const outerLog = this.log
      const log = (this.log ??= [])
      const start = log.length
      try {
        const result = untrack(action)
        // Only a new row can be refused. One that is being restored shows its error in the query.
        if (this.objection && (origin === 'local' || origin === 'optimistic'))
          throw this.objection[0]
        if (!outerLog && this.feed.size) this.publish(this.netChanges(), origin)
        return result
      } catch (error) {
        untrack(() => {
          for (const { id, before } of log.slice(start).reverse()) this.put(id, before)
        })
        log.length = start
        throw error
      } finally {
        this.objection = undefined
        this.log = outerLog
      }
    })
  }

  /** What the open write has done so far, with each id once. */
  netChanges(): SlotChange<T>[] {
    const net = new Map<EntityId, SlotChange<T>>()
    for (const change of this.log!) {
      const earlier = net.get(change.id)
      net.set(change.id, earlier ? { ...earlier, after: change.after } : change)
    }
    return [...net.values()].filter(({ before, after }) => before !== after)
  }

  publish(...commit: Parameters<FeedListener<T>>): void {
    for (const listener of this.feed) listener(...commit)
  }
}

/** Guards what has an origin of its own, and so cannot be part of another write. */
export function assertIdle<T>(table: Table<T>, method: string): void {
  if (table.log) {
    throw new StoreError(
      'in-transaction',
      `${method}() cannot run inside another write. Call it after that one ends.`,
    )
  }
}
