import { ReadableStore } from './ReadableStore.js'

/** A store with nothing but the reading side. */
export class View<T> extends ReadableStore<T> {}
