import type { RouteLocation, RouteTarget } from '../../router/index.js'

/** What to do about an error: nothing but show it, go to `safeRoute`, reload, or call `onRecover`. */
export type RecoveryStrategy = 'showError' | 'navigateSafe' | 'restart' | 'custom'

/** Text that an error's message contains, an expression that it matches, or a test of the error. */
export type ErrorFilter = string | RegExp | ((error: Error) => boolean)

/** Where an error came from. */
export interface ErrorContext {
  /** `router` is a hook, a guard, a load, an import or a view. The others were never caught. */
  source: 'router' | 'window' | 'promise'
  /** Where the user was, or was going. */
  location: RouteLocation
}

/** What `onRecover` is told of an error, and the ways to recover from it. */
export interface RecoveryContext extends ErrorContext {
  /** Goes to `safeRoute`. Returns `false` if that is where the error came from. */
  navigateSafe: () => boolean
  /** Reloads the page. Returns `false` if `maxRestarts` is spent, or cannot be counted. */
  restart: () => boolean
}

/** Which errors an `ErrorRecovery` acts on, and how. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- `any` routes are unchecked ones
export interface ErrorRecoveryOptions<Target = RouteTarget<any>> {
  /** The default is `'showError'`. */
  strategy?: RecoveryStrategy
  /** Where `'navigateSafe'` goes. The default is `'/'`. */
  safeRoute?: Target
  /** The most recoveries in one `restartWindow`. The default is 3. */
  maxRestarts?: number
  /** In milliseconds. The default is a minute. */
  restartWindow?: number
  /** Errors to do nothing about. */
  ignore?: ErrorFilter | readonly ErrorFilter[]
  /** Hears of each error, in place of the console. */
  onError?: (error: Error, context: ErrorContext) => unknown
  /** Called as a recovery starts. With `'custom'`, it is the recovery. */
  onRecover?: (error: Error, context: RecoveryContext) => unknown
}
