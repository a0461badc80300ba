import type { StandardSchema } from '../reactive/standardSchema.js'

/** A string or a finite number, compared as a `Map` key: `1` is not `'1'`. */
export type EntityId = string | number

/** A test of a row, which passes if the result is truthy. */
export type RowPredicate<T> = (row: T) => unknown

/** The rows that a write applies to: an id, a row, a list of either, or a predicate. */
export type EntityTarget<T> = EntityId | T | readonly (EntityId | T)[] | RowPredicate<T>

/** A row whose `id` may be left out. It distributes, so that a union of rows keeps its members. */
export type NewRow<T> = T extends { id: infer Id } ? Omit<T, 'id'> & { id?: Id | undefined } : T

/** A row that has been added. An `id` that is optional in `T` is now there. */
export type AddedRow<T> = 'id' extends keyof T ? T & { id: NonNullable<T['id' & keyof T]> } : T

/** The third argument of `new EntityStore`. */
export interface EntityStoreOptions<T> {
  /** Makes the id of a row that `add` is given without one. The default makes a UUID. */
  createId?: () => EntityId
  /** Checks each written row. What it puts out is what gets stored. */
  schema?: StandardSchema<unknown, T>
}

/** The last argument of `optimistic`. */
export interface OptimisticOptions {
  /** What a rollback takes back: the fields that the write changed, or by default its whole rows. */
  merge?: 'fields' | 'rows' | undefined
}

/** What a server says beside the rows that `receive` is given. */
export interface ReceiveOptions {
  /** The ids of rows that the server has removed. */
  removed?: readonly EntityId[] | undefined
  /** Whether these are all the rows, so that other confirmed ones are dropped. */
  replace?: boolean | undefined
}

/** What a write did to one row. `before` is unset for an addition, and `after` for a removal. */
export interface EntityChange<T> {
  readonly id: EntityId
  readonly before: T | undefined
  readonly after: T | undefined
}

/** Where a write came from. */
export type ChangeOrigin =
  'local' | 'optimistic' | 'confirm' | 'rollback' | 'undo' | 'storage' | 'remote'

/** Hears of one write, with a change for each row that it touched. */
export type ChangeListener<T> = (changes: readonly EntityChange<T>[], origin: ChangeOrigin) => void

/** The order of a query's rows, and the part of them to give. */
export interface PageOptions<T> {
  /** A pure comparator. Ties keep insertion order. */
  sort?: ((a: T, b: T) => number) | undefined
  /** How many matches to skip. The default is 0. */
  offset?: number | undefined
  /** The most rows to give. The default is all. */
  limit?: number | undefined
}

/** Which rows a query gives, and in what order. */
export interface QueryOptions<T> extends PageOptions<T> {
  /** A pure test of a row. It follows the runes that it reads, but no store. */
  where?: RowPredicate<T> | undefined
}

/** Fixed options, or a function that gives them anew when a store that it read changes. */
export type QueryInput<T> = QueryOptions<T> | (() => QueryOptions<T>)
