import { ReadableStore } from './ReadableStore.js'

/** A store with nothing but the reading side. */
export class ReadOnlyStore<T> extends ReadableStore<T> {}
