import type { ActionReturn } from 'svelte/action'
import type { Router } from '../router/Router.js'
import { isWithin } from '../router/table/urls.js'
import { formatUrl, isInternalHref } from '../url/pathHelpers.js'
import { ActiveMarks } from './ActiveMarks.js'
import { isForServer, isRouterClick } from './clicks.js'
import { getViewContext, requireRouter } from './context.js'
import { onClickWithin } from './onClickWithin.js'

/** A `RouteLink` sees to its own address and clicks. */
const PLAIN_LINKS = 'a[href]:not([data-route-link])'

/** Holds the `href` that the action wrote, so that no action adds the base path a second time. */
const WRITTEN = 'data-routed-href'

/**
 * Routes a plain `<a href="/x">`, or all the links inside an element. An `href` that starts with `/`
 * is a path inside the app, and is rewritten for the base path or hash mode. A link to where the
 * user is gets the class `active`.
 */
export function link(node: Element, given?: Router): ActionReturn<Router | undefined> {
  const inherited = given ? undefined : getViewContext()?.router
  let router = requireRouter(given ?? inherited, 'This use:link')
  const marks = new ActiveMarks()

  function refresh(element: Element): void {
    if (!element.matches(PLAIN_LINKS)) return
    rewrite(element, router)
    marks.update(element, isForServer(element) ? undefined : urlInApp(element, router), router)
  }

  function refreshWithin(root: Node): void {
    if (root.nodeType !== root.ELEMENT_NODE) return
    const element = root as Element
    refresh(element)
    element.querySelectorAll(PLAIN_LINKS).forEach(refresh)
  }

  function followLocation(): () => void {
    let seen: unknown
    return router.subscribe(({ location }) => {
      if (location !== seen) refreshWithin(node)
      seen = location
    })
  }

  function follow(event: MouseEvent): void {
    const anchor = (event.target as Element).closest(PLAIN_LINKS)
    if (!anchor || !node.contains(anchor) || !isRouterClick(event, anchor)) return
    // It may have changed in this very task, before the observer was told.
    rewrite(anchor, router)
    const url = urlInApp(anchor, router)
    if (!url) return
    event.preventDefault()
    void router.pushPath(url)
  }

  let unsubscribe = followLocation()
  const observer = new MutationObserver((records) => {
    for (const { target, addedNodes, attributeName } of records) {
      if (attributeName) refresh(target as Element)
      else addedNodes.forEach(refreshWithin)
    }
  })
  // Svelte writes a changing `class` whole, and so drops `active`.
  observer.observe(node, { subtree: true, childList: true, attributeFilter: ['href', 'class'] })
  const stopListening = onClickWithin(node, follow)

  return {
    update(next) {
      router = requireRouter(next ?? inherited, 'This use:link')
      unsubscribe()
      unsubscribe = followLocation()
    },
    destroy() {
      unsubscribe()
      observer.disconnect()
      stopListening()
    },
  }
}

/** The base path, or hash mode's `#`. */
const prefixOf = (router: Router) => router.href('/').slice(0, -1)

function rewrite(anchor: Element, router: Router): void {
  const href = anchor.getAttribute('href')!
  const prefix = prefixOf(router)
  if (!prefix || href[0] !== '/' || !isInternalHref(href)) return
  // A server never sees what follows a `#`.
  if (href === anchor.getAttribute(WRITTEN) || (prefix === '#' && isForServer(anchor))) return
  anchor.setAttribute('href', prefix + href)
  anchor.setAttribute(WRITTEN, prefix + href)
}

/** Where a link leads inside the app. A plain `#x`, like a link out of the app, is the browser's. */
function urlInApp(anchor: Element, router: Router): string | undefined {
  const href = anchor.getAttribute('href')!
  const prefix = prefixOf(router)
  if (href[0] === '#' || prefix === '#') {
    return prefix === '#' && href.startsWith('#/') ? withOneSlash(href.slice(1)) : undefined
  }
  // An SVG link does not resolve its address, as an HTML one does.
  const resolved = Object.assign(anchor.ownerDocument.createElement('a'), { href })
  const { protocol, host } = anchor.ownerDocument.location
  const address = formatUrl(resolved)
  const isInApp =
    resolved.protocol === protocol && resolved.host === host && isWithin(address, prefix)
  return isInApp ? withOneSlash(address.slice(prefix.length)) : undefined
}

const withOneSlash = (url: string) => url.replace(/^[/\\]*/, '/')
