import { StoreError } from './StoreError.js'
import { untrack } from './untrack.js'

/** A call that waits for the end of the outermost write or batch. */
export interface Job {
  deliver(): void
}

/** A subscriber whose store may have changed. */
export interface Suspect {
  check(): void
}

/** How often subscribers may answer a write with another before it counts as an endless loop. */
const MAX_ROUNDS = 1e5

export const suspects: Suspect[] = []
export const jobs: Job[] = []
/** Tells runes of a possible change. A `$derived` may be read before an open batch ends. */
export const runeAlerts = new Set<() => void>()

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
  if (runeAlerts.size) {
    const alerts = [...runeAlerts]
    runeAlerts.clear()
    // With no batch open, the checks below tell runes, and only of real changes.
    if (holds) alerts.forEach(untrack)
  }
  if (!holds && suspects.length + jobs.length) {
    holds++
    untrack(() => drain((errors ??= [])))
    holds--
  }
  if (errors?.length) throw errors[0]
}

function drain(errors: unknown[]): void {
  let checked = 0
  let delivered = 0
  let rounds = 0
  let roundEnd = 0
  while (checked < suspects.length || delivered < jobs.length) {
    try {
      // Checks go first: Svelte's `derived` must know of every changed input before it hears one.
      if (checked < suspects.length) suspects[checked++]!.check()
      else {
        if (delivered === roundEnd) {
          roundEnd = jobs.length
          if (++rounds > MAX_ROUNDS) break
        }
        jobs[delivered++]!.deliver()
      }
    } catch (error) {
      errors.push(error)
    }
  }
  if (rounds > MAX_ROUNDS) {
    errors.push(
      new StoreError(
        'loop',
        'A subscriber writes to its own store without end. Write only when the value differs.',
      ),
    )
  }
  suspects.length = jobs.length = 0
}
