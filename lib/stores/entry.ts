import type { EntityId } from './types.js'

/** One version of a row, with its place in insertion order. Each write makes a new entry. */
export interface Entry<T> {
  readonly id: EntityId
  readonly row: T
  readonly rank: number
  /** Whether the row was given to the store's constructor. */
  readonly initial?: boolean
  /** Set on what an optimistic write made, until that is confirmed. */
  draft?: Draft<T> | undefined
}

export interface Draft<T> {
  /** What the optimistic write covered. */
  under: Slot<T>
  rejected?: boolean
}

/** An unconfirmed removal, which has to remember what it covered. */
export interface Tombstone<T> {
  readonly row?: undefined
  draft?: Draft<T> | undefined
}

/** All that is known under one id. */
export type Slot<T> = Entry<T> | Tombstone<T> | undefined

export const entryIn = <T>(slot: Slot<T>): Entry<T> | undefined =>
  slot?.row ? (slot as Entry<T>) : undefined

/** What is left of a slot without its rejected writes. */
export function surviving<T>(slot: Slot<T>): Slot<T> {
  while (slot?.draft?.rejected) slot = slot.draft.under
  return slot
}

/** What is left of a slot without its unconfirmed writes. */
export function confirmed<T>(slot: Slot<T>): Slot<T> {
  while (slot?.draft) slot = slot.draft.under
  return slot
}

/** Insertion order. Two tabs can give out one rank, and must still agree, so ids break the tie. */
export const byRank = <T>(a: Entry<T>, b: Entry<T>): number =>
  a.rank - b.rank || (typeof a.id + a.id > typeof b.id + b.id ? 1 : -1)
