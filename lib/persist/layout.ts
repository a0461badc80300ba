// What the database holds, as docs/stored-formats.md describes it.
import type { Entry } from '../stores/rowState.js'
import type { EntityId } from '../stores/types.js'

export const FORMAT = 1
export const STORES = ['rows', 'meta', 'changes', 'backups'] as const

export interface Meta {
  /** The version of the app's data. */
  readonly version: number
  /** Counts the transactions that wrote. */
  readonly revision: number
  /** The revision that last erased all rows, if any has. */
  readonly erasedAt?: number | undefined
}

/** Whole writes, as the rows that the database is to get. */
export interface Parcel {
  readonly rows: Entry<unknown>[]
  readonly removed: EntityId[]
  /** Records that could not be read, and whose ids these take. They go to the backups. */
  readonly replaced: RowRecord[]
}

/** A parcel that a closing page has left, with what that page knew of the database. */
export interface LeftParcel extends Parcel, Pick<Meta, 'version' | 'erasedAt'> {}

/** Parcels lie in `meta`, under keys that sort by when they were left. Arrays sort after strings. */
export const parcelKeys = (): IDBKeyRange => IDBKeyRange.lowerBound([])

/** A record as it was read. Only its id is sure, being the key. */
export interface RowRecord extends Entry<unknown> {
  /** The transaction that wrote it. */
  readonly revision: number
}

export function createStores(database: IDBDatabase): void {
  database.createObjectStore('rows', { keyPath: 'id' })
  database.createObjectStore('meta')
  database.createObjectStore('changes')
  database.createObjectStore('backups', { autoIncrement: true })
}

export const isWellFormed = ({ rank, row }: RowRecord): boolean =>
  Number.isFinite(rank) && typeof row === 'object' && row !== null
