import type { DocumentOrShadow } from '../../dom/flatTree.js'
import type { ScrollingElement } from '../types/config.js'
import type { ScrollPositions } from './ScrollMemory.js'

export function scrollTo(element: Element | undefined, left: number, top: number): void {
  const document = element?.ownerDocument
  // Through the window, going to the top forces no layout.
  const scroller = document?.scrollingElement === element ? document?.defaultView : element
  // jsdom has no scrollTo, and a page's `scroll-behavior: smooth` is not meant for this.
  scroller?.scrollTo?.({ left, top, behavior: 'instant' })
}

/** The elements whose positions are kept, as the page has them at one moment. */
export class Scrollers {
  /** The `scrollingElement`, or else the document's. */
  readonly main: Element
  readonly #page: Element
  readonly #named: Element | undefined
  readonly #roots: DocumentOrShadow[]

  constructor(document: Document, roots: DocumentOrShadow[], option?: ScrollingElement) {
    this.#roots = roots
    this.#page = document.scrollingElement ?? document.documentElement
    this.#named = find(option, roots) ?? undefined
    this.main = this.#named ?? this.#page
  }

  get positions(): ScrollPositions {
    return [...this.#byName()].map(([name, { scrollLeft, scrollTop }]) => [
      name,
      scrollLeft,
      scrollTop,
    ])
  }

  toTop(): void {
    scrollTo(this.#page, 0, 0)
    scrollTo(this.#named, 0, 0)
  }

  /** Scrolls as near as the content allows, and returns whether that was all the way. */
  restore(positions: ScrollPositions): boolean {
    const elements = this.#byName()
    let isReached = true
    for (const [name, left, top] of positions) {
      const element = elements.get(name)
      scrollTo(element, left, top)
      const { scrollLeft = 0, scrollTop = 0 } = element ?? {}
      if (Math.abs(scrollLeft - left) > 1 || Math.abs(scrollTop - top) > 1) isReached = false
    }
    return isReached
  }

  #byName(): Map<string, Element> {
    const elements = new Map([['document', this.#page]])
    if (this.#named) elements.set('main', this.#named)
    for (const root of this.#roots) {
      for (const element of root.querySelectorAll('[data-scroll-key]')) {
        elements.set('#' + element.getAttribute('data-scroll-key'), element)
      }
    }
    return elements
  }
}

function find(option: ScrollingElement | undefined, roots: DocumentOrShadow[]) {
  if (typeof option === 'function') return option()
  if (typeof option !== 'string') return option
  const found = roots.flatMap((root) => [...root.querySelectorAll(option)])
  // A view that is kept may have one too.
  return found.find((element) => !element.closest('[data-hidden-view]'))
}
