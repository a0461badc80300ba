// `Node` is no global on a server, and `instanceof` fails for the nodes of a frame.
const ELEMENT_NODE = 1
const DOCUMENT_FRAGMENT_NODE = 11

/** The element that `element` is drawn inside: its slot, its parent, or its shadow root's host. */
export const parentOf = (element: Element): Element | undefined =>
  element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host

/** As `closest`, across slots and shadow roots. */
export function closestOf(start: Element, selector: string): Element | undefined {
  let element: Element | undefined = start
  while (element && !element.matches(selector)) element = parentOf(element)
  return element
}

/** The shadow roots that hold any of `elements`, from the inside out, and then `document`. */
export function rootsOf(elements: Iterable<Element>, document: Document): DocumentOrShadow[] {
  const roots = new Set<DocumentOrShadow>()
  for (const element of elements) {
    let root = element.getRootNode()
    for (; isShadowRoot(root); root = root.host.getRootNode()) roots.add(root)
  }
  return [...roots, document]
}

/** The element in `root` that has the focus, however deep in shadow roots. */
export function focusedIn(root: DocumentOrShadow): HTMLElement | undefined {
  const focused = (root.activeElement ?? undefined) as HTMLElement | undefined
  return (focused?.shadowRoot && focusedIn(focused.shadowRoot)) ?? focused
}

export type DocumentOrShadow = Document | ShadowRoot

export const isShadowRoot = (target: EventTarget): target is ShadowRoot =>
  (target as Node).nodeType === DOCUMENT_FRAGMENT_NODE && 'host' in target

export const isElement = (target: EventTarget): target is Element =>
  (target as Node).nodeType === ELEMENT_NODE
