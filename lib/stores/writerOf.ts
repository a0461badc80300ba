import { StoreError } from '../reactive/StoreError.js'
import type { EntityStore } from './EntityStore.js'
import { writers, type Writer } from './Writer.js'

/** The internals of a store, for the class named `user`. */
export function writerOf<T extends object>(store: EntityStore<T>, user: string): Writer<T> {
  const writer = writers.get(store)
  if (writer) return writer as Writer<T>
  throw new StoreError(
    'invalid-argument',
    `${user} needs an EntityStore as its first argument. Pass the store itself, not a query or its value.`,
  )
}
