import { afterHandlers } from '../../dom/afterHandlers.js'
import { isShadowRoot, type DocumentOrShadow } from '../../dom/flatTree.js'
import { focusInPlace } from '../../dom/focusInPlace.js'
import { destinationOf, followedLink } from '../../dom/links.js'
import { listenTo } from '../../history/listenTo.js'
import type { RouterHistory } from '../../history/RouterHistory.js'
import { decodeSegment, splitUrl, withoutHash } from '../../url/appUrl.js'
import { findAnchor, meansTop, revealAnchor } from './anchors.js'
import { scrollTo } from './Scrollers.js'

/**
 * A plain link to the anchor that the page is at should scroll there and add no entry. The router
 * hears of no move, so this steps in where the browser would get it wrong: in hash mode, where it
 * takes the link for another address, and in a shadow root, where it finds no anchor.
 */
export function followRepeatedAnchors(
  history: RouterHistory,
  roots: () => DocumentOrShadow[],
): () => void {
  const { window } = history
  if (!window) return () => {}
  const { document } = window

  /** Where a click leads, if that is to the page's present anchor. */
  function repeatOf(event: MouseEvent): URL | undefined {
    const link = followedLink(event)
    const url = link && destinationOf(link)
    if (!url?.href.startsWith(withoutHash(document.URL) + '#')) return undefined
    const fragment = url.hash.slice(1)
    // In hash mode, that is a route.
    return !fragment.startsWith('/') && fragment === splitUrl(history.url).hash ? url : undefined
  }

  function follow(event: MouseEvent): void {
    const url = repeatOf(event)
    if (!url) return
    const hash = decodeSegment(url.hash.slice(1))
    const anchor = findAnchor(roots(), hash)
    const wouldAddEntry = url.href !== document.URL && document.URL.includes('#/')
    if (!wouldAddEntry && !(anchor && isShadowRoot(anchor.getRootNode()))) return

    event.preventDefault()
    if (anchor) {
      revealAnchor(anchor)
      anchor.scrollIntoView?.()
      focusInPlace(anchor)
    } else if (!hash || meansTop(hash)) scrollTo(document.documentElement, 0, 0)
  }

  const capture = (event: Event) => {
    const click = event as MouseEvent
    if (repeatOf(click)) afterHandlers(click, window, () => follow(click))
  }
  return listenTo(window, ['click'], capture, { capture: true })
}
