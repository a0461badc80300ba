import { hrefAttributeOf } from '../dom/links.js'
import type { Router } from '../router/Router.js'

/**
 * The marks that one `use:link` has put on plain links. It takes away only its own: not the
 * author's, nor those of an action with another router, which would put them back without end.
 */
export class ActiveMarks {
  readonly #withClass = new WeakSet<Element>()
  readonly #withAriaCurrent = new WeakSet<Element>()
  /** Where each inactive link leads, if that does not depend on the page that it is on. */
  readonly #inactive = new WeakMap<Element, string>()

  /**
   * Gives a link to `url` the class `active` at or below its path. It is the current page only on
   * that very path, since a plain link has no `exact`, and a breadcrumb trail would be all current.
   */
  update(anchor: Element, url: string | undefined, router: Router): void {
    const isActive = isAt(router, url, false)
    const isFixed = /^#?\//.test(hrefAttributeOf(anchor)!.value)
    if (url && isFixed && !isActive) this.#inactive.set(anchor, url)
    else this.#inactive.delete(anchor)

    if (isActive && !anchor.classList.contains('active')) {
      anchor.classList.add('active')
      this.#withClass.add(anchor)
    } else if (!isActive && this.#withClass.delete(anchor)) anchor.classList.remove('active')

    const isCurrent = isActive && isAt(router, url, true)
    if (isCurrent && !anchor.hasAttribute('aria-current')) {
      anchor.setAttribute('aria-current', 'page')
      this.#withAriaCurrent.add(anchor)
    } else if (!isCurrent && this.#withAriaCurrent.delete(anchor)) {
      anchor.removeAttribute('aria-current')
    }
  }

  /** Tells without the DOM, which is slow to ask of each row in a long list on each navigation. */
  staysInactive(anchor: Element, router: Router): boolean {
    return this.#inactive.has(anchor) && !isAt(router, this.#inactive.get(anchor), false)
  }
}

function isAt(router: Router, url: string | undefined, exact: boolean): boolean {
  try {
    return !!url && router.isActive(url, { exact })
  } catch {
    // It may be anybody's text, and the router is never at a URL that it refuses.
    return false
  }
}
