import { reportUncaught } from '../reactive/reportUncaught.js'
import type { StoreError } from '../reactive/StoreError.js'
import { untrack } from '../reactive/untrack.js'
import type { PersistenceErrorHandler } from './types.js'

/** Passes failures to `onError`, each once, however often the attempt behind it is repeated. */
export class Reporter<Raw> {
  readonly #onError: PersistenceErrorHandler<Raw>
  #lastMessage: string | undefined

  constructor(onError: PersistenceErrorHandler<Raw> = (error) => console.error(error)) {
    this.#onError = onError
  }

  report(error: StoreError, raw?: Raw): void {
    if (error.message === this.#lastMessage) return
    this.#lastMessage = error.message
    try {
      untrack(() => this.#onError.call(undefined, error, raw))
    } catch (thrown) {
      reportUncaught(thrown)
    }
  }

  /** Things have moved on, so the same failure would be news again. */
  reset(): void {
    this.#lastMessage = undefined
  }
}
