import type { UncheckedTarget, RouteLocation } from './locations.js'

export type Awaitable<T> = T | PromiseLike<T>

/** `true` allows a navigation, `false` refuses it, and a target redirects it. */
export type HookAnswer<Target = UncheckedTarget> = boolean | Target

/** A navigation that is being checked. */
export interface PendingNavigation<Place = RouteLocation> {
  /** Where it leads. */
  pendingRoute: Place
  /** Where the user is now. Before the first commit, its name is `''`. */
  location: Place | RouteLocation<''>
  /** Aborted once the answer is no longer wanted. */
  signal: AbortSignal
  /** Whether data is being fetched ahead of a visit that may never come. */
  isPreload?: boolean
}

export interface BeforePushEvent<
  Place = RouteLocation,
  Target = UncheckedTarget,
> extends PendingNavigation<Place> {
  /** Allows the navigation. */
  resolve: () => void
  /** Refuses the navigation, or redirects it to `target`. */
  reject: (target?: Target) => void
}

/** No route's name. Where it is expected, TypeScript keeps the name that is given a literal. */
type NameHint = { name: '\0' }

/**
 * TypeScript adds the value of the promise that is expected to what a call of `then` gives, and a
 * hook would seem to mix both styles. It infers from the last overload, so it sees only the hint.
 */
type Answering<T> = T | (PromiseLike<T | NameHint> & { then(): unknown }) | PromiseLike<NameHint>

/** Answers in every branch by returning, or in none, and then calls `resolve` or `reject`. */
export type BeforePushHook<Place = RouteLocation, Target = UncheckedTarget> =
  | ((event: BeforePushEvent<Place, Target>) => Answering<HookAnswer<Target>>)
  | ((event: BeforePushEvent<Place, Target>) => Answering<void>)

export type RouteGuard<Target = UncheckedTarget> = (
  navigation: PendingNavigation,
) => Answering<HookAnswer<Target>>

/** Returns `true` to let the user go. */
export type BeforeLeaveHook<Place = RouteLocation> = (move: {
  from: Place
  to: Place
}) => Awaitable<boolean>

export interface BeforeLeaveOptions {
  /** While it holds, the browser asks before it closes or reloads the page. */
  isDirty?: (() => boolean) | { subscribe(run: (isDirty: boolean) => void): () => void }
}
