import type { HistoryCursor } from '../../history/HistoryCursor.js'
import type { Modals } from '../modal/Modals.js'
import type { Page } from '../page/Page.js'
import type { Publisher } from '../Publisher.js'
import type { Destination, Locator } from '../table/Locator.js'
import type { Awaitable, HookAnswer, PendingNavigation } from '../types/hooks.js'
import type { RouteLocation } from '../types/locations.js'
import type { NavigateOptions, RouterEvents } from '../types/navigation.js'
import type { LeaveHooks } from './LeaveHooks.js'
import type { Preloader } from './Preloader.js'
import type { Revalidations } from './Revalidations.js'
import type { ViewLoader } from './ViewLoader.js'

/** The most redirects in one navigation, and the most revalidations in a row. */
export const MAX_REDIRECTS = 20

/** The collaborators that a navigation goes through. */
export interface Pipeline {
  locator: Locator
  cursor: HistoryCursor
  leaveHooks: LeaveHooks
  loader: ViewLoader
  preloader: Preloader
  revalidations: Revalidations
  publisher: Publisher
  page: Page | undefined
  /** Set by the first `ModalViewport`. Without it, every route shows as a page. */
  modals?: Modals
  authorize(navigation: PendingNavigation): Awaitable<HookAnswer>
  emit(event: Exclude<keyof RouterEvents, 'error'>, location: RouteLocation): void
}

/** Why a navigation runs. */
export type Cause =
  /** The router has just been made. */
  | 'initial'
  /** A link or a call asks for a URL. */
  | 'visit'
  /** The history has moved: by Back, Forward, a jump or another script. */
  | 'traverse'
  /** The current location is to be checked and loaded again. */
  | 'revalidate'
  /** The router wakes, from the back/forward cache or from retirement. */
  | 'restore'

/** What a navigation is asked to do. */
export interface NavigationRequest extends NavigateOptions {
  cause: Cause
  destination: Destination
}

/** Whether the user is leaving a page that they can be kept on. Otherwise a no takes it away. */
export const isDeparture = ({ cause }: NavigationRequest): boolean =>
  cause === 'visit' || cause === 'traverse'
