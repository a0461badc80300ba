import type { StandardSchema } from '../reactive/standardSchema.js'
import type { StoreError } from '../reactive/StoreError.js'

/** Step `n` takes data from version `n - 1` to `n`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- old data has no type left in the app, and each step may declare its own
export type Migrations = Readonly<Record<number, (data: any) => unknown>>

/** Hears of a failure. `raw` is the text or record that could not be read, if that was the fault. */
export type PersistenceErrorHandler<Raw = unknown> = (error: StoreError, raw?: Raw) => void

/** The options that `PersistedStore` and `EntityPersistence` share. */
export interface PersistenceOptions<Raw = unknown> {
  /** The version of the app's data: a whole number, 0 by default. */
  version?: number | undefined
  /** A function for each version after the oldest one that may still be stored. */
  migrations?: Migrations | undefined
  /** Hears of all that cannot be read or saved. The default is `console.error`. */
  onError?: PersistenceErrorHandler<Raw> | undefined
}

/** The part of the DOM's `Storage` that a `PersistedStore` uses. */
export interface TextStorage {
  getItem(key: string): string | null
  setItem(key: string, text: string): void
  /** For `reset`, which without it saves the initial value. */
  removeItem?(key: string): void
}

/** The third argument of `new PersistedStore`. */
export interface PersistedStoreOptions<T> extends PersistenceOptions<string> {
  /** `localStorage` by default. A function is called only in a browser, and is allowed to throw. */
  storage?: TextStorage | (() => TextStorage) | undefined
  /** Checks what is read and what is about to be saved. It must accept its own output. */
  schema?: StandardSchema<unknown, T> | undefined
}

/** The second argument of `new EntityPersistence`. */
export interface EntityPersistenceOptions extends PersistenceOptions {
  /** The name of the IndexedDB database. Each store needs one of its own. */
  name: string
}

/** How far the database is behind the store. With `'error'`, `onError` has been told why. */
export type PersistenceStatus = 'loading' | 'saving' | 'saved' | 'error'

/** The value of an `EntityPersistence`. */
export interface PersistenceState {
  readonly status: PersistenceStatus
}
