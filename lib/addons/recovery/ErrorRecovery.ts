import { get } from 'svelte/store'
import { bound } from '../../reactive/bound.js'
import { ReadableStore, Store } from '../../reactive/index.js'
import type { Router } from '../../router/index.js'
import { assertOption, assertRouter } from '../shared/checks.js'
import { RateLimit } from './RateLimit.js'
import { asError, HARMLESS, isFilter, isMissingChunk, matches } from './errorKinds.js'
import { listenForErrors } from './listenForErrors.js'
import { Reloader } from './Reloader.js'
import type { ErrorContext, ErrorRecoveryOptions } from './types.js'

const STRATEGIES = ['showError', 'navigateSafe', 'restart', 'custom']

/** Errors in one `restartWindow`. Past this, showing or reporting them may be what causes them. */
const MAX_ERRORS = 50

/** Hears the errors of a router and of the page, and recovers. Its value is the last error. */
export class ErrorRecovery<App extends Router = Router> extends ReadableStore<Error | null> {
  readonly #router: Router
  readonly #options: ErrorRecoveryOptions
  readonly #lastError: Store<Error | null>
  readonly #errors: RateLimit
  readonly #recoveries: RateLimit
  readonly #reloader: Reloader
  readonly #stopListening: () => void
  #isNavigatingSafe = false
  /** Where the last trip to `safeRoute` ended. Another from there would end the same way. */
  #lastSafePath: string | undefined

  /** Starts listening. Throws for a wrong option, and for a `safeRoute` that leads nowhere. */
  constructor(router: App, options: ErrorRecoveryOptions<Parameters<App['navigate']>[0]> = {}) {
    assertRouter(router, 'An ErrorRecovery')
    const { strategy = 'showError', safeRoute = '/', ignore = [], onError, onRecover } = options
    const { maxRestarts = 3, restartWindow = 60_000 } = options
    assertOption(
      STRATEGIES.includes(strategy),
      `An ErrorRecovery has no strategy "${strategy}". Use one of: ${STRATEGIES.join(', ')}.`,
    )
    assertOption(
      strategy !== 'custom' || onRecover,
      'The strategy "custom" needs an onRecover function.',
    )
    assertOption(
      Number.isInteger(maxRestarts) && maxRestarts >= 0 && restartWindow > 0,
      'An ErrorRecovery needs a whole number as maxRestarts, and a restartWindow above 0 ms.',
    )
    assertOption(
      [onError, onRecover].every((each) => each == null || typeof each === 'function'),
      "An ErrorRecovery's onError and onRecover must be functions.",
    )
    assertOption(
      [ignore].flat().every(isFilter),
      "An ErrorRecovery's ignore takes text that is not empty, a RegExp, a function, or a list of them.",
    )
    // A wrong target throws now, rather than when it is needed.
    router.href(safeRoute)

    const lastError = new Store<Error | null>(null)
    super(lastError)
    this.#router = router
    this.#options = { ...options, strategy, safeRoute }
    this.#lastError = lastError
    this.#errors = new RateLimit(MAX_ERRORS, restartWindow)
    this.#recoveries = new RateLimit(maxRestarts, restartWindow)
    this.#reloader = new Reloader(router, maxRestarts, restartWindow)
    this.#stopListening = listenForErrors(router, (thrown, context, hasFailedNavigation) =>
      this.#handle(asError(thrown), context, hasFailedNavigation),
    )
    void router.ready.then(({ status, location }) => {
      if (status === 'done') this.#reloader.noteArrival(location.path)
    })
  }

  /** Sets the value back to `null`, as when a toast is dismissed. */
  @bound
  clear(): void {
    this.#lastError.set(null)
  }

  /** Removes every listener. */
  destroy(): void {
    this.#stopListening()
  }

  #handle(error: Error, context: ErrorContext, hasFailedNavigation: boolean): void {
    const { ignore = [], onError } = this.#options
    if ([HARMLESS, ignore].flat().some((filter) => safely(() => matches(error, filter)))) return

    const isHandled = this.#errors.take()
    // The browser prints uncaught errors itself. The router does not, now that it has a listener.
    if (context.source === 'router' && !(isHandled && onError)) console.error(error)
    if (!isHandled) return
    safely(() => this.#lastError.set(error))
    safely(() => onError?.(error, context), error)
    safely(() => this.#recover(error, context, hasFailedNavigation))
  }

  #recover(error: Error, context: ErrorContext, hasFailedNavigation: boolean): void {
    const { strategy, onRecover } = this.#options
    const reloader = this.#reloader
    if (reloader.isLeaving) return
    if (isMissingChunk(error)) {
      const isReloading = reloader.fetchNewCode(error, context.location, hasFailedNavigation)
      // When new code has not helped, restarting would only fetch the same again.
      if (isReloading || strategy === 'restart') return
    }
    if (strategy === 'showError' || this.#isNavigatingSafe) return
    if (strategy === 'navigateSafe' && this.#isOnSafeRoute()) return
    if (!this.#recoveries.take()) return

    const navigateSafe = () => this.#navigateSafe(context)
    const restart = () => reloader.isLeaving || reloader.restart()
    safely(() => onRecover?.(error, { ...context, navigateSafe, restart }))
    if (strategy === 'navigateSafe') navigateSafe()
    if (strategy === 'restart') restart()
  }

  #isOnSafeRoute(): boolean {
    const { name, path } = get(this.#router).location
    const isSafeRoute = this.#router.isActive(this.#options.safeRoute!, { exact: true })
    return (!!name && isSafeRoute) || path === this.#lastSafePath
  }

  #navigateSafe({ source, location }: ErrorContext): boolean {
    if (this.#isNavigatingSafe || this.#isOnSafeRoute()) return false
    const here = get(this.#router).location
    // An entry that fails is not kept, since Back to it would only lead forward again.
    const replace = !here.name || (source === 'router' && location.path === here.path)
    this.#isNavigatingSafe = true
    safely(async () => {
      try {
        const outcome = await this.#router.navigate(this.#options.safeRoute!, { replace })
        if (['done', 'failed'].includes(outcome.status)) this.#lastSafePath = outcome.location.path
      } finally {
        this.#isNavigatingSafe = false
      }
    })
    return true
  }
}

/** Prints what `work` throws or rejects with. Left uncaught, it would be heard as the next error. */
function safely<T>(work: () => T, ...unreported: Error[]): T | undefined {
  const print = (thrown: unknown) => console.error(thrown, ...unreported)
  try {
    const result = work()
    Promise.resolve(result).catch(print)
    return result
  } catch (thrown) {
    print(thrown)
    return undefined
  }
}
