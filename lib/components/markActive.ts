import type { Router } from '../router/Router.js'

/** The links that have been given each mark. One that the author wrote is never taken away. */
const withClass = new WeakSet<Element>()
const withAriaCurrent = new WeakSet<Element>()

/**
 * Gives a plain link to `url` the class `active` at or below its path. It is the current page only
 * on that very path, since a plain link has no `exact`, and a breadcrumb trail would be all current.
 */
export function markActive(anchor: Element, url: string | undefined, router: Router): void {
  const isAt = (exact: boolean) => {
    try {
      return !!url && router.isActive(url, { exact })
    } catch {
      // It may be anybody's text, and the router is never at a URL that it refuses.
      return false
    }
  }

  const isActive = isAt(false)
  if (isActive && !anchor.classList.contains('active')) {
    anchor.classList.add('active')
    withClass.add(anchor)
  } else if (!isActive && withClass.delete(anchor)) anchor.classList.remove('active')

  const isCurrent = isActive && isAt(true)
  if (isCurrent && !anchor.hasAttribute('aria-current')) {
    anchor.setAttribute('aria-current', 'page')
    withAriaCurrent.add(anchor)
  } else if (!isCurrent && withAriaCurrent.delete(anchor)) anchor.removeAttribute('aria-current')
}
