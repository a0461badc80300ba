import { snapshot } from '../reactive/snapshot.js'
import { RouterError } from '../url/RouterError.js'

/** A copy of `state` that a history entry can hold. */
export function storableState(state: unknown): unknown {
  try {
    return state === undefined ? state : snapshot(state)
  } catch (cause) {
    throw new RouterError(
      'invalid-state',
      `The state cannot be kept in history (${(cause as Error).message}). Pass plain data.`,
      { cause },
    )
  }
}
