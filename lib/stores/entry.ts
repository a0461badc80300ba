import type { EntityId } from './types.js'

/** All that is known under one id. Each write makes a new slot. */
export interface Slot<T> {
  readonly id: EntityId
  /** Unset in an unconfirmed removal, which stays in the table to remember what it covered. */
  readonly row?: T | undefined
  /** Set on what an optimistic write made, until that is confirmed. */
  draft?: Draft<T> | undefined
}

/** A slot that holds a row. */
export interface Entry<T> extends Slot<T> {
  readonly row: T
  /** The row's place in insertion order. */
  rank: number
  /** Whether the row was given to the store's constructor. */
  readonly initial?: boolean
}

export interface Draft<T> {
  /** What the optimistic write covered. */
  under: Slot<T> | undefined
  rejected?: boolean
}

export const isEntry = <T>(slot?: Slot<T>): slot is Entry<T> => !!slot?.row

export const entryIn = <T>(slot?: Slot<T>): Entry<T> | undefined =>
  isEntry(slot) ? slot : undefined

/** What is left of a slot without its rejected writes. */
export function surviving<T>(slot?: Slot<T>): Slot<T> | undefined {
  while (slot?.draft?.rejected) slot = slot.draft.under
  return slot
}

/** What is left of a slot without its unconfirmed writes. */
export function confirmed<T>(slot?: Slot<T>): Slot<T> | undefined {
  while (slot?.draft) slot = slot.draft.under
  return slot
}

/** The unconfirmed writes that make up a slot, from the latest down. */
export function* draftsIn<T>(slot?: Slot<T>): Iterable<Slot<T>> {
  for (; slot?.draft; slot = slot.draft.under) yield slot
}

/** Insertion order. Two tabs can give out one rank, and must still agree, so ids break the tie. */
export const byRank = <T>(a: Entry<T>, b: Entry<T>): number =>
  a.rank - b.rank || (typeof a.id + a.id > typeof b.id + b.id ? 1 : -1)
