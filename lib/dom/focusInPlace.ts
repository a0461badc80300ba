import type { DocumentOrShadow } from './flatTree.js'

/** Focuses an element that may not be focusable, and returns whether that worked. */
export function focusInPlace(element: HTMLElement): boolean {
  if (element.hasAttribute('tabindex')) return tryFocus(element)
  // An `<a>` with no `href` has a `tabIndex` of 0 too, so only trying tells.
  if (element.tabIndex >= 0 && tryFocus(element)) return true

  const giveBack = () => element.removeAttribute('tabindex')
  element.tabIndex = -1
  const hasFocus = tryFocus(element)
  if (hasFocus) element.addEventListener('blur', giveBack, { once: true })
  else giveBack()
  return hasFocus
}

function tryFocus(element: HTMLElement): boolean {
  element.focus({ preventScroll: true })
  return (element.getRootNode() as DocumentOrShadow).activeElement === element
}
