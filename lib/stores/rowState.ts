// A row is its confirmed value, with pending edits layered on top. Nothing here ever changes, so a
// state can be kept and put back, which is all that undo and a failed write need.
import type { EntityId } from './types.js'
import type { OptimisticWrite } from './write/OptimisticWrite.js'

/** One value of a row. */
export interface Entry<T> {
  readonly id: EntityId
  readonly row: T
  /** The row's place in insertion order. */
  readonly rank: number
  /** Set if it gives way to a saved row: it came from the constructor, or from an early `add`. */
  readonly seed?: 'initial' | 'added'
}

/** What one optimistic write did to one row. */
export interface Edit<T> {
  readonly write: OptimisticWrite
  /** The row as the write left it. Unset for a removal. */
  readonly entry: Entry<T> | undefined
  /** The fields to take from `entry`. With none, it replaces whatever lies under it. */
  readonly fields?: readonly string[]
}

/** A row with at least one edit. */
export interface Layers<T> {
  readonly confirmed: Entry<T> | undefined
  /** What edits of fields are merged into: `confirmed`, or its last value if it was taken away. */
  readonly base: Entry<T> | undefined
  /** Oldest first. */
  readonly edits: readonly Edit<T>[]
  readonly shown: Entry<T> | undefined
}

/** All that is known under one id. */
export type RowState<T> = Entry<T> | Layers<T> | undefined

export const isLayered = <T>(state: RowState<T>): state is Layers<T> => !!state && 'edits' in state

export const shownIn = <T>(state: RowState<T>): Entry<T> | undefined =>
  isLayered(state) ? state.shown : state

export const confirmedIn = <T>(state: RowState<T>): Entry<T> | undefined =>
  isLayered(state) ? state.confirmed : state

export const editsIn = <T>(state: RowState<T>): readonly Edit<T>[] =>
  isLayered(state) ? state.edits : []

/** The entry that an update makes. A row that was built on an early `add` gives way as that does. */
export function withRow<T>({ id, rank, seed }: Entry<T>, row: T): Entry<T> {
  return seed === 'added' ? { id, row, rank, seed } : { id, row, rank }
}

/** Insertion order. Two tabs can give out one rank, and must still agree, so ids break the tie. */
export const byRank = <T>(a: Entry<T>, b: Entry<T>): number =>
  a.rank - b.rank || (typeof a.id + a.id > typeof b.id + b.id ? 1 : -1)
