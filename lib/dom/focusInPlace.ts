import type { DocumentOrShadow } from './flatTree.js'

/** Focuses an element that may not be focusable, and returns whether that worked. */
export function focusInPlace(element: HTMLElement): boolean {
  const isBorrowed = element.tabIndex < 0 && !element.hasAttribute('tabindex')
  const giveBack = () => element.removeAttribute('tabindex')
  if (isBorrowed) element.tabIndex = -1
  element.focus({ preventScroll: true })

  const hasFocus = (element.getRootNode() as DocumentOrShadow).activeElement === element
  if (isBorrowed && hasFocus) element.addEventListener('blur', giveBack, { once: true })
  else if (isBorrowed) giveBack()
  return hasFocus
}
