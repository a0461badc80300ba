import type { ErrorFilter } from './types.js'

/** No standard names this failure, so each engine and bundler has words of its own for it. */
const MISSING_CHUNK = [
  'Failed to fetch dynamically imported module', // Chromium
  'error loading dynamically imported module', // Firefox
  'Importing a module script failed', // WebKit
  'is not a valid JavaScript MIME type', // WebKit, when the server answers with the app's page
  'Unable to preload CSS', // Vite
  /Loading (?:CSS )?chunk \S+ failed/, // webpack
]

/** Browsers report this as an error, though nothing has failed. */
export const HARMLESS = 'ResizeObserver loop'

/** Anything can be thrown. What has no message is wrapped, and kept as the `cause`. */
export function asError(thrown: unknown): Error {
  if (typeof (thrown as Error | undefined)?.message === 'string') return thrown as Error
  const message = Object(thrown) === thrown ? 'Something went wrong.' : String(thrown)
  return new Error(message, { cause: thrown })
}

/** `undefined` and `''` are found in every message, and would hide all errors. */
export function isFilter(filter: unknown): boolean {
  return typeof filter === 'string'
    ? !!filter
    : typeof filter === 'function' || Symbol.search in Object(filter)
}

export function matches(error: Error, filter: ErrorFilter): boolean {
  if (typeof filter === 'function') return filter(error)
  // `search`, unlike `test`, keeps no position in a global expression.
  return typeof filter === 'string'
    ? error.message.includes(filter)
    : error.message.search(filter) >= 0
}

/** Whether code failed to load, as it does once a deploy has removed the old files. */
export function isMissingChunk(error: Error): boolean {
  return [error, asError(error.cause)].some((each) =>
    MISSING_CHUNK.some((filter) => matches(each, filter)),
  )
}
