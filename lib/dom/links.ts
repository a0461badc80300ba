import { isElement } from './flatTree.js'

/** The attribute that holds a link's address. An SVG link may have the older `xlink:href`. */
export function hrefAttributeOf(element: Element): Attr | null {
  if (element.localName !== 'a' && element.localName !== 'area') return null
  return element.getAttributeNode('href') ?? element.getAttributeNodeNS(XLINK, 'href')
}

const XLINK = 'http://www.w3.org/1999/xlink'

/** Where a link leads. An SVG link does not resolve its address, as an HTML one does. */
export function destinationOf(link: Element): URL | undefined {
  try {
    return new URL(hrefAttributeOf(link)!.value, link.baseURI)
  } catch {
    return undefined
  }
}

/** The link that the browser is about to follow for a click, if that is in this very window. */
export function followedLink(event: MouseEvent): Element | undefined {
  const { defaultPrevented, button, ctrlKey, metaKey, shiftKey, altKey } = event
  if (defaultPrevented || button || ctrlKey || metaKey || shiftKey || altKey) return undefined
  const link = event
    .composedPath()
    .filter(isElement)
    .find((element) => hrefAttributeOf(element) || keepsClicks(element))
  return link && hrefAttributeOf(link) && !isEditable(link) && opensHere(link) ? link : undefined
}

/** Whether a click on `element` does something of its own, in place of following a link around it. */
function keepsClicks(element: Element): boolean {
  const { type, form } = element as HTMLInputElement
  switch (element.localName) {
    case 'input':
    case 'button':
      if (['submit', 'image', 'reset'].includes(type)) return !!form
      return ['checkbox', 'radio', 'file', 'color'].includes(type)
    case 'label':
      return !!(element as HTMLLabelElement).control
    case 'summary':
      return element.matches('details > summary:first-of-type')
    default:
      return false
  }
}

/** A click on a link that is being edited places the caret. */
const isEditable = (link: Element) => !!(link as HTMLElement).isContentEditable

function opensHere(link: Element): boolean {
  const target =
    link.getAttribute('target') ||
    link.ownerDocument.querySelector('base[target]')?.getAttribute('target')
  return (!target || target.toLowerCase() === '_self') && !link.hasAttribute('download')
}
