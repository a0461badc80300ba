import { getAbortSignal, untrack as untrackRunes } from 'svelte'
import { toStore } from 'svelte/store'
import { isTracking } from './isTracking.js'
import { reportUncaught } from './reportUncaught.js'
import { isSampled } from './sampling.js'
import { untrack } from './untrack.js'
import { warnOnce } from './warnOnce.js'

/** The effect in which a watched function is running. Its abort signal is all that Svelte shows of it. */
let openEffect: AbortSignal | undefined

/** A rune that never changes would otherwise keep the effects of a forgotten watch for good. */
let abandoned: FinalizationRegistry<WeakRef<() => void>> | undefined

/**
 * Finds out when a rune that a function has read changes. Svelte tells that only to an effect, so
 * the function runs inside one. Nothing holds on to an effect that read no rune.
 */
export class RuneWatch {
  readonly #onChange: () => void
  /** The runs since the last change. */
  #runs = 0
  /** Shared by the effects since the last change, so that only the first of them reports the next. */
  #round: Round | undefined

  /** `onChange` is called when Svelte next runs its effects. The owner must hold on to the watch. */
  constructor(onChange: () => void) {
    this.#onChange = onChange
  }

  /** Calls `fn` once, and watches the runes that it reads if this run is among the sampled. */
  run<T>(fn: () => T): T {
    return isSampled(++this.#runs) ? this.watch(fn) : fn()
  }

  /** Calls `fn` once, and watches the runes that it reads. The caller's effect sees none of them. */
  watch<T>(fn: () => T): T {
    const round = (this.#round ??= { end: () => this.#end() })
    const call: Call<T> = { fn }
    untrackRunes(() => callInEffect(call, new WeakRef(round)))
    const { outcome } = call
    // The effect outlives this call, and must not keep the function or its result alive.
    call.fn = call.outcome = undefined
    // A server runs no effects, and its runes never change.
    if (!outcome) return untrackRunes(fn)
    if ('error' in outcome) throw outcome.error
    return outcome.value
  }

  #end(): void {
    this.#round!.end = undefined
    this.#round = undefined
    this.#runs = 0
    try {
      untrack(this.#onChange)
    } catch (error) {
      reportUncaught(error)
    }
  }
}

interface Round {
  end: (() => void) | undefined
}

interface Call<T> {
  fn: (() => T) | undefined
  outcome?: { value: T } | { error: unknown } | undefined
}

/** `toStore` is the one way to an effect from uncompiled code. It also calls its getter outside it. */
function callInEffect<T>(call: Call<T>, round: WeakRef<Round>): void {
  const effect: { stop?: () => void } = {}
  effect.stop = toStore(() => {
    // Run again, it reads nothing, and so the runes let go of it.
    if (effect.stop) round.deref()?.end?.()
    else if (!call.outcome && isTracking()) makeCall(call)
  }).subscribe(() => {})
  if (!call.outcome) return
  abandoned ??= new FinalizationRegistry(stopAbandoned)
  abandoned.register(round.deref()!, new WeakRef(effect.stop))
}

/** Not a closure in `callInEffect`, where it would keep the first effect, and its view, for good. */
const stopAbandoned = (stop: WeakRef<() => void>) => stop.deref()?.()

/** An error is kept from the effect, which would pass it to the nearest boundary. */
function makeCall<T>(call: Call<T>): void {
  const outer = openEffect
  try {
    openEffect = getAbortSignal()
    call.outcome = { value: call.fn!() }
  } catch (error) {
    call.outcome = { error }
  }
  openEffect = outer
}

export const isWatchingRunes = (): boolean => openEffect !== undefined

/** Whether a read would count for a watch's own effect, and not for a `$derived` that runs in it. */
export const isReadByWatch = (): boolean =>
  openEffect !== undefined && runningEffect() === openEffect

function runningEffect(): AbortSignal | undefined {
  try {
    return getAbortSignal()
  } catch {
    // Neither an effect nor a `$derived` is running, as directly inside `$effect.root`.
    return undefined
  }
}

/** A watch for a function that does not follow runes. It warns when that leaves its store stale. */
export function warnOfRunes(fn: () => unknown, subject: string): RuneWatch {
  return new RuneWatch(() =>
    warnOnce(
      fn,
      `The ${subject} ${fn} depends on a rune, itself or through a store that it reads. ` +
        'That rune has changed, but only stores are followed. ' +
        'Use $derived instead, or keep that state in a Store, or read it through tracked(toStore(() => state)).',
    ),
  )
}
