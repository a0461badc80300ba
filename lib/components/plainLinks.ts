import { destinationOf, hrefAttributeOf } from '../dom/links.js'
import type { Router } from '../router/Router.js'
import { isWithin, withoutHash } from '../url/appUrl.js'
import { formatUrl, isInternalHref } from '../url/pathHelpers.js'
import { isForServer } from './clicks.js'

/** Holds the `href` that the action wrote, so that no action adds the base path a second time. */
const WRITTEN = 'data-routed-href'

/** A `RouteLink` sees to its own address and clicks. */
export const isPlainLink = (element: Element): boolean =>
  !!hrefAttributeOf(element) && !element.hasAttribute('data-route-link')

/** What an `href` has ahead of a URL inside the app: the base path, or all up to hash mode's `#`. */
const prefixOf = (router: Router) => router.href('/').slice(0, -1)

/** Gives a link to a path inside the app the address that a new tab needs. */
export function rewrite(link: Element, router: Router): void {
  const attribute = hrefAttributeOf(link)!
  const href = attribute.value
  // An editor would save the prefix with its text.
  if (href === link.getAttribute(WRITTEN) || (link as HTMLElement).isContentEditable) return
  const address = addressFor(link, href, prefixOf(router))
  if (address === href) return
  attribute.value = address
  link.setAttribute(WRITTEN, address)
}

function addressFor(link: Element, href: string, prefix: string): string {
  const isPath = href.startsWith('/') && isInternalHref(href)
  if (!prefix.endsWith('#')) return isPath ? prefix + href : href
  // A server never sees what follows a `#`.
  if (isForServer(link)) return href
  // Under a `<base>`, the prefix names this page, and a bare hash needs that too.
  if (href.startsWith('#')) return withoutHash(prefix) + href
  return isPath ? prefix + href : href
}

/** Where a link leads inside the app. A plain `#x`, like a link out of the app, is the browser's. */
export function urlInApp(link: Element, router: Router): string | undefined {
  const href = hrefAttributeOf(link)!.value
  const prefix = prefixOf(router)
  const destination = destinationOf(link)
  if (!destination) return undefined
  const { location } = link.ownerDocument

  if (prefix.endsWith('#')) {
    const isThisPage =
      href.startsWith('#') || withoutHash(destination.href) === withoutHash(location.href)
    const { hash } = destination
    return isThisPage && hash.startsWith('#/') ? withOneSlash(hash.slice(1)) : undefined
  }
  const address = formatUrl(destination)
  const base = formatUrl(prefix + '/').slice(0, -1)
  const isInApp =
    !href.startsWith('#') &&
    destination.protocol === location.protocol &&
    destination.host === location.host &&
    isWithin(address, base)
  return isInApp ? withOneSlash(address.slice(base.length)) : undefined
}

const withOneSlash = (url: string) => url.replace(/^[/\\]*/, '/')
