import { StoreError, type StoreErrorCode } from '../reactive/StoreError.js'

export const messageOf = (error: unknown): string =>
  String((error as Error | undefined)?.message ?? error)

/** Makes the errors of one resource, each of which names it. */
export class Errors {
  readonly #name: string

  constructor(name: string) {
    this.#name = name
  }

  /** `sentence` goes on from "The resource 'issues'". */
  of(code: StoreErrorCode, sentence: string, options?: ErrorOptions): StoreError {
    return new StoreError(code, `The resource "${this.#name}" ${sentence}`, options)
  }

  /** Runs `action`, and adds the resource's name to what a store refuses in it. */
  naming<R>(task: string, action: () => R): R {
    try {
      return action()
    } catch (error) {
      if (!(error instanceof StoreError)) throw error
      throw this.of(error.code, `cannot ${task}. ${error.message}`, { cause: error.cause })
    }
  }

  /** Runs `action`, which takes in what `api[member]` gave. Whatever it throws is the answer's fault. */
  checking<R>(member: string, action: () => R): R {
    try {
      return action()
    } catch (cause) {
      const sentence = `cannot use the answer of api.${member}. ${messageOf(cause)}`
      throw this.of('invalid-answer', sentence, { cause })
    }
  }

  cleared(): StoreError {
    return this.of('cleared', 'was cleared before the server answered.')
  }

  destroyed(): StoreError {
    return this.of('cleared', 'has been destroyed. Make a new one, or use clear() to keep it.')
  }

  offline(): StoreError {
    return this.of('offline', 'cannot fetch while offline. Try again once the network is back.')
  }
}
