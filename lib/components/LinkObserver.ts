import { on } from 'svelte/events'
import { isElement, isShadowRoot } from '../dom/flatTree.js'

/** Svelte writes a changing `class` whole, and so drops `active`. */
const WATCHED = new Set(['href', 'class'])

/** Reports what may be a link in a node, open shadow roots included, as it arrives or changes. */
export class LinkObserver {
  readonly #node: Element
  readonly #report: (element: Element) => void
  readonly #shadowRoots = new Set<ShadowRoot>()
  readonly #observer = new MutationObserver((records) => this.#hear(records))
  readonly #removers: (() => void)[]

  /** Reports those that are there at once. */
  constructor(node: Element, report: (element: Element) => void) {
    this.#node = node
    this.#report = report
    this.#scan(node)
    this.#observe(node)
    // Nothing announces the root of an element that is defined late. This finds it ahead of a click.
    const discover = (event: Event) => {
      const path = event.composedPath()
      for (const root of path.slice(0, path.indexOf(node)).filter(isShadowRoot)) this.#enter(root)
    }
    this.#removers = ['pointermove', 'pointerdown', 'focusin'].map((type) =>
      on(node, type, discover, { capture: true, passive: true }),
    )
  }

  /** Reports them all again, but for any that `isSettled`. */
  reportAll(isSettled?: (element: Element) => boolean): void {
    this.#report(this.#node)
    for (const root of [this.#node, ...this.#shadowRoots]) {
      root.querySelectorAll('a,area').forEach((link) => isSettled?.(link) || this.#report(link))
    }
  }

  destroy(): void {
    this.#observer.disconnect()
    for (const remove of this.#removers) remove()
  }

  #hear(records: MutationRecord[]): void {
    for (const root of this.#shadowRoots) if (!root.isConnected) this.#shadowRoots.delete(root)
    for (const { target, addedNodes, attributeName } of records) {
      if (WATCHED.has(attributeName!)) this.#report(target as Element)
      for (const added of addedNodes) if (isElement(added)) this.#scan(added)
    }
  }

  #scan(top: Element | ShadowRoot): void {
    for (const element of [top, ...top.querySelectorAll('*')].filter(isElement)) {
      this.#report(element)
      if (element.shadowRoot) this.#enter(element.shadowRoot)
    }
  }

  #enter(root: ShadowRoot): void {
    if (this.#shadowRoots.has(root)) return
    this.#shadowRoots.add(root)
    this.#scan(root)
    this.#observe(root)
  }

  #observe(root: Node): void {
    // An `attributeFilter` would pass over `xlink:href`, which has a namespace.
    this.#observer.observe(root, { subtree: true, childList: true, attributes: true })
  }
}
