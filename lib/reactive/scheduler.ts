import { inStoreQueue } from './inStoreQueue.js'
import { Queue } from './Queue.js'
import { StoreError } from './StoreError.js'
import { untrack } from './untrack.js'

/** A write this far into one flush is taken for part of an endless loop. */
const MAX_DELIVERIES = 1e6

/**
 * Each finds out whether a store really changed, and if so calls a subscriber's `invalidate`. It
 * returns true if that subscriber is a store, such as Svelte's `derived`.
 */
export const checks = new Queue<{ check(): boolean }>()
/** Calls to subscribers and listeners, which wait for the end of the outermost write or batch. */
export const jobs = new Queue<{ deliver(): void }>()
/** Each tells runes of a possible change. A `$derived` may be read before an open batch ends. */
export const runeAlerts = new Queue<() => void>()

/** The number of open batches. A flush counts as one, so that a write from a subscriber queues. */
let holds = 0
/** The jobs that the running flush has done. */
let deliveries = 0
/** What they have thrown. */
let failures: unknown[] | undefined

/** Every write starts here. Refusing one is what ends a loop, and leaves all on the last value. */
export function assertNoLoop(): void {
  if (deliveries > MAX_DELIVERIES) {
    throw new StoreError(
      'loop',
      'A subscriber writes to its own store without end. Write only when the value differs.',
    )
  }
}

/** Runs `fn`, and lets subscribers hear of its writes once, at the end. Batches nest. */
export function batch<T>(fn: () => T): T {
  let result: T | undefined
  let errors: unknown[] | undefined
  holds++
  try {
    result = fn()
  } catch (error) {
    errors = [error]
  } finally {
    // With the stack full, even making that array can throw.
    holds--
  }
  flush(errors)
  return result as T
}

/** Delivers all that is queued, unless a batch is open, and then throws the first error. */
export function flush(errors?: unknown[]): void {
  while (runeAlerts.size) {
    const alert = runeAlerts.shift()
    // With no batch open, it is the checks that tell runes, and only of real changes.
    if (holds) untrack(alert)
  }
  if (!holds && jobs.size) {
    holds++
    try {
      untrack(deliverAll)
      errors ??= failures
    } finally {
      holds = deliveries = 0
      failures = undefined
    }
  }
  if (errors) throw errors[0]
}

function deliverAll(): void {
  while (jobs.size) {
    try {
      if (runChecks()) inStoreQueue(deliverToStores)
      else deliverNext()
    } catch (error) {
      failures ??= [error]
    }
  }
}

function deliverToStores(): void {
  while (jobs.size) {
    try {
      runChecks()
      deliverNext()
    } catch (error) {
      failures ??= [error]
    }
  }
}

/** Checks go first: Svelte's `derived` must know of each changed input before it hears one. */
function runChecks(): boolean {
  let reachesStores = false
  while (checks.size) if (checks.shift().check()) reachesStores = true
  return reachesStores
}

function deliverNext(): void {
  deliveries++
  jobs.shift().deliver()
}
