import { splitUrl } from '../../url/appUrl.js'
import { isDeparture, type NavigationRequest } from '../navigation/Pipeline.js'
import { pageOf, type Match, type Snapshot } from '../Snapshot.js'
import { isSameUrl } from '../table/urls.js'
import type { RouteLocation } from '../types/locations.js'
import type { NavigateOptions } from '../types/navigation.js'
import type { ScrollRequest } from './ScrollKeeper.js'

/** A commit, as scroll and focus need to know it. */
export interface Commit {
  request: NavigationRequest
  from: Snapshot
  to: RouteLocation
  isRedirected: boolean
}

/** What is left to do for keyboards and screen readers, once the new view is there. */
export interface FocusRequest {
  /** The matches that were shown before, to find the outermost view that is new. */
  before: readonly Match[] | undefined
  movesFocus: boolean
  announces: boolean
}

/** What a commit means for scroll and focus. */
interface Arrival {
  /** Whether the page is still where the user left it, so that its position can be saved. */
  savesScroll: boolean
  scroll: ScrollRequest
  focus: FocusRequest | undefined
}

export function arrivalFor({ request, from, to, isRedirected }: Commit): Arrival {
  const { cause, destination, replace } = request
  const isModal = !!to.background
  const replaced = isModal ? from : pageOf(from)
  const old = replaced.location
  const isFirst = from.status === 'initial' || cause === 'initial' || cause === 'restore'
  const isNewPath = to.path !== old.path
  // The user has not been away from the page that a modal closes to.
  const isUncovered = replaced !== from && !isNewPath
  // What a search box asks for its own page does not hold for another that it is sent on to.
  const isSentAway = isNewPath && isSameUrl(splitUrl(destination.url).path, old.path)
  const { keepScroll, keepFocus }: NavigateOptions = isSentAway ? {} : request

  const isRepeat = !isUncovered && isSameUrl(to.url.search, old.url.search)
  // A revalidation may come upon a hash that a script has written, as a scroll spy does.
  const isNewHash = to.hash !== old.hash && (isDeparture(request) || isRedirected)
  // A second click on a link to an anchor goes to it again.
  const isJump = isFirst || isNewPath || isNewHash || (isRepeat && isDeparture(request))
  const hash = isJump ? to.hash : ''
  const dropsAnchor = cause === 'visit' && !replace && isRepeat && !!old.hash && !to.hash

  const scroll = {
    mayRestore: cause !== 'visit' && !isRedirected,
    isNewPage: !isModal && (isNewPath || dropsAnchor),
    hash,
    keepScroll,
  }
  const focus = {
    before: isNewPath ? replaced.matches : isUncovered ? from.matches : undefined,
    movesFocus: !keepFocus,
    // A dialog's name is said as the focus enters it, and all that is outside it is silent.
    announces: isNewPath && !isModal,
  }
  return {
    // When the browser moves between the anchors of a page, it may have scrolled already.
    savesScroll: cause !== 'traverse' || isNewPath || to.hash === old.hash,
    scroll,
    focus: !isFirst && (isNewPath || isUncovered || hash) ? focus : undefined,
  }
}
