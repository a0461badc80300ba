import type { HistoryCursor } from '../../history/HistoryCursor.js'
import type { Page } from '../page/Page.js'
import type { Stage } from '../Stage.js'
import type { Destination, Locator } from '../table/Locator.js'
import type { Awaitable, HookAnswer, PendingNavigation } from '../types/hooks.js'
import type { RouteLocation } from '../types/locations.js'
import type { NavigateOptions, RouterEvents } from '../types/navigation.js'
import type { LeaveHooks } from './LeaveHooks.js'
import type { ViewLoader } from './ViewLoader.js'

/** The most redirects in one navigation, and the most revalidations in a row. */
export const MAX_REDIRECTS = 20

/** The collaborators that a navigation goes through. */
export interface Pipeline {
  locator: Locator
  cursor: HistoryCursor
  leaveHooks: LeaveHooks
  loader: ViewLoader
  stage: Stage
  page: Page | undefined
  authorize(navigation: PendingNavigation): Awaitable<HookAnswer>
  emit(event: Exclude<keyof RouterEvents, 'error'>, location: RouteLocation): void
}

/** What a navigation is asked to do. */
export interface Order extends NavigateOptions {
  /**
   * `visit` writes a new URL, `pop` follows the history to where it has moved, and `check` goes to
   * the entry that the page is on: the first load, and a revalidation.
   */
  kind: 'visit' | 'pop' | 'check'
  destination: Destination
  /** Whether loads run even if their params and query are as before. */
  reload?: boolean
  /** Whether it supersedes a navigation that no hook has seen yet. */
  isInSameTurn?: boolean
}
