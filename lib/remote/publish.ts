import { reportUncaught } from '../reactive/reportUncaught.js'
import { batch } from '../reactive/scheduler.js'
import { untrack } from '../reactive/untrack.js'

/**
 * A batch that throws only what `change` throws. A subscriber's error is reported, since it must
 * neither pass for a failed request nor stop a write half way.
 */
export function publish<R>(change: () => R): R {
  let outcome!: { value: R } | { error: unknown }
  try {
    batch(() => {
      try {
        outcome = { value: untrack(change) }
      } catch (error) {
        outcome = { error }
      }
    })
  } catch (error) {
    reportUncaught(error)
  }
  if ('error' in outcome) throw outcome.error
  return outcome.value
}
