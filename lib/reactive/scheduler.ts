import { StoreError } from './StoreError.js'
import { untrack } from './untrack.js'

/** How often subscribers may answer a write with another before it counts as an endless loop. */
const MAX_ROUNDS = 1e5

/** Each finds out whether a subscriber's store really changed, and if so queues a job. */
export let checks: (() => void)[] = []
/** Calls to subscribers and listeners, which wait for the end of the outermost write or batch. */
export let jobs: (() => void)[] = []
/** Each tells runes of a possible change. A `$derived` may be read before an open batch ends. */
let runeAlerts: Set<() => void> | undefined

export function alertRunes(alert: () => void): void {
  runeAlerts = (runeAlerts ?? new Set<() => void>()).add(alert)
}

/** The number of open batches. A flush counts as one, so that a write from a subscriber queues. */
let holds = 0

/** Runs `fn`, and lets subscribers hear of its writes once, at the end. Batches nest. */
export function batch<T>(fn: () => T): T {
  let result: T | undefined
  let errors: unknown[] | undefined
  holds++
  try {
    result = fn()
  } catch (error) {
    errors = [error]
  }
  holds--
  flush(errors)
  return result as T
}

/** Delivers all that is queued, unless a batch is open, and then throws the first error. */
export function flush(errors?: unknown[]): void {
  const alerts = runeAlerts
  runeAlerts = undefined
  // With no batch open, it is the checks that tell runes, and only of real changes.
  if (holds) alerts?.forEach(untrack)
  else if (checks.length || jobs.length) {
    holds++
    errors = untrack(() => drain(errors))
    holds--
  }
  if (errors) throw errors[0]
}

function drain(errors?: unknown[]): unknown[] | undefined {
  let checked = 0
  let done = 0
  let rounds = 0
  let roundEnd = 0
  while (checked < checks.length || done < jobs.length) {
    try {
      // Checks go first: Svelte's `derived` must know of every changed input before it hears one.
      if (checked < checks.length) checks[checked++]!()
      else {
        if (done === roundEnd) {
          roundEnd = jobs.length
          if (++rounds > MAX_ROUNDS) {
            done = roundEnd
            throw new StoreError(
              'loop',
              'A subscriber writes to its own store without end. Write only when the value differs.',
            )
          }
        }
        jobs[done++]!()
      }
    } catch (error) {
      errors ??= [error]
    }
  }
  checks = []
  jobs = []
  return errors
}
