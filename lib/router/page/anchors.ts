import { parentOf, type DocumentOrShadow } from '../../dom/flatTree.js'

/** The element that a URL's hash names, in the first of `roots` that has one. `hash` is decoded. */
export function findAnchor(roots: DocumentOrShadow[], hash: string): HTMLElement | undefined {
  if (!hash) return undefined
  // Markdown tools often leave an id escaped.
  for (const name of new Set([hash, encodeURI(hash)])) {
    for (const root of roots) {
      const anchor =
        root.getElementById(name) ??
        [...root.querySelectorAll<HTMLAnchorElement>('a[name]')].find((a) => a.name === name)
      if (anchor) return anchor
    }
  }
  return undefined
}

/** Opens all that hides `anchor`, by HTML's "ancestor revealing algorithm". */
export function revealAnchor(anchor: Element): void {
  const { Event } = anchor.ownerDocument.defaultView!
  for (let element: Element | undefined = anchor; element; element = parentOf(element)) {
    if (element.getAttribute('hidden')?.toLowerCase() === 'until-found') {
      element.dispatchEvent(new Event('beforematch', { bubbles: true }))
      if (!element.isConnected) return
      element.removeAttribute('hidden')
    }
    const parent = parentOf(element)
    const isFolded = parent?.matches('details:not([open])')
    if (isFolded && !element.matches('summary:first-of-type')) parent!.setAttribute('open', '')
  }
}

/** Whether a hash that names no element stands for the top of the page. */
export const meansTop = (hash: string): boolean => hash.toLowerCase() === 'top'
