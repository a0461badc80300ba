import { assertNoLoop, batch, flush } from '../reactive/scheduler.js'
import { advanceEpoch } from '../reactive/Signal.js'
import { StoreError } from '../reactive/StoreError.js'
import { untrack } from '../reactive/untrack.js'
import { isEntry, type Slot } from './entry.js'
import { tell, type Listeners } from './listeners.js'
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
  /** What each put of the open write covered, to restore if it throws. Unset while no write is open. */
  log: Omit<SlotChange<T>, 'after'>[] | undefined
  /** The first thing that a query's or an index's function threw at a row of the open write. */
  objection: [error: unknown] | undefined
  /** Those that listen to all rows are kept under `undefined`. */
  readonly listeners: Listeners<T> = new Map()

  declare readonly idOf: (row: T) => EntityId
  /** Gives a row as it is to be stored, or throws. */
  declare readonly admit: (row: T) => T

  constructor(idOf: (row: T) => EntityId, admit: (row: T) => T) {
    this.idOf = idOf
    this.admit = admit
  }

  put(id: EntityId, after?: Slot<T>): void {
    this.swap(id, this.slots.get(id), after)
  }

  /** A `put` for a caller that has already looked the slot up, which is most of the cost. */
  swap(id: EntityId, before?: Slot<T>, after?: Slot<T>): void {
    if (!after?.row && !after?.draft) after = undefined
    // An addition covers nothing, so it can be its own record, which spares a load an object a row.
    // The removal of a missing row is logged too, since storage may have that row.
    this.log!.push((!before && after) || { id, before })
    if (before === after) return
    if (after) this.slots.set(id, after)
    else this.slots.delete(id)
    this.size += +isEntry(after) - +isEntry(before)
    this.version++
    advanceEpoch()
    tell(this.listeners, id, before, after)
    tell(this.listeners, undefined, before, after)
  }

  /** Runs `action` as all or nothing. Inside another write, it becomes part of that one. */
  write<R>(action: () => R, origin: ChangeOrigin = 'local'): R {
    assertNoLoop()
    return batch(() =>
      untrack(() => {
        const outerLog = this.log
        const outerObjection = this.objection
        const log = (this.log ??= [])
        const start = log.length
        try {
          const result = action()
          // Only a new row can be refused. A query shows the error for one that is being restored.
          if (this.objection && (origin === 'local' || origin === 'optimistic'))
            throw this.objection[0]
          if (!outerLog && this.feed.size) this.publish(this.netChanges(), origin)
          return result
        } catch (error) {
          for (const { id, before } of log.slice(start).reverse()) this.put(id, before)
          log.length = start
          // Tells runes, which may have read what was just taken back.
          flush()
          throw error
        } finally {
          this.objection = outerObjection
          this.log = outerLog
        }
      }),
    )
  }

  /** What the open write has done so far, with each id once. */
  netChanges(): SlotChange<T>[] {
    const net = new Map<EntityId, SlotChange<T>>()
    for (const { id, before } of this.log!) {
      if (!net.has(id)) net.set(id, { id, before, after: this.slots.get(id) })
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
