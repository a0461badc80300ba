import { StoreError } from '../reactive/StoreError.js'
import type { EntityStore } from './EntityStore.js'
import { tables, type Table } from './Table.js'

/** The internals of a store, for the class named `user`. */
export function tableOf<T extends object>(store: EntityStore<T>, user: string): Table<T> {
  const table = tables.get(store)
  if (table) return table as Table<T>
  throw new StoreError(
    'invalid-argument',
    `${user} needs an EntityStore as its first argument. Pass the store itself, not a query or its value.`,
  )
}
