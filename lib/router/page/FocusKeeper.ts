import { findAnchor } from './anchors.js'

const VISUALLY_HIDDEN =
  'position:fixed;top:0;left:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap'

/** Does for keyboards and screen readers what a page load would: moves focus, and says the title. */
export class FocusKeeper {
  readonly #document: Document
  #liveRegion: HTMLElement | undefined
  /** What had the focus when the router last looked. */
  #known: Element | null = null

  constructor(document: Document) {
    this.#document = document
  }

  /** Notes what has the focus, in order to tell later whether the app or the user has moved it. */
  watch(): void {
    this.#known = this.#document.activeElement
  }

  /** Focuses the anchor, or else the best place in `view`. Returns whether it was the anchor. */
  move(hash: string, view: Element | undefined): boolean {
    const { activeElement, body } = this.#document
    if (activeElement !== this.#known && activeElement !== body) return true

    const anchor = findAnchor(this.#document, hash)
    const inView = (selector: string) => view?.querySelectorAll<HTMLElement>(selector) ?? []
    // Some may be hidden or disabled, and only trying tells.
    const took = (selector: string) => [...inView(selector)].some((one) => this.#focus(one))
    if (!(anchor && this.#focus(anchor))) ['[autofocus]', 'h1,h2,h3', ':scope>*'].some(took)
    this.watch()
    return !!anchor
  }

  /** Screen readers follow only a live region that was in the page before its text changed. */
  prepareLiveRegion(): HTMLElement {
    const region = (this.#liveRegion ??= this.#document.createElement('div'))
    if (!region.isConnected) {
      region.setAttribute('aria-live', 'assertive')
      region.setAttribute('aria-atomic', 'true')
      region.style.cssText = VISUALLY_HIDDEN
      this.#document.body.append(region)
    }
    return region
  }

  announce(): void {
    this.prepareLiveRegion().textContent = this.#document.title
  }

  destroy(): void {
    this.#liveRegion?.remove()
  }

  #focus(element: HTMLElement): boolean {
    const isBorrowed = element.tabIndex < 0 && !element.hasAttribute('tabindex')
    const giveBack = () => element.removeAttribute('tabindex')
    if (isBorrowed) element.tabIndex = -1
    element.focus({ preventScroll: true })

    const hasFocus = this.#document.activeElement === element
    if (isBorrowed && hasFocus) element.addEventListener('blur', giveBack, { once: true })
    else if (isBorrowed) giveBack()
    return hasFocus
  }
}
