import { rootsOf } from '../../dom/flatTree.js'
import { focusInPlace } from '../../dom/focusInPlace.js'
import { findAnchor } from './anchors.js'
import { LiveRegion } from './LiveRegion.js'

/** Where the focus goes in a new view, from the best place to the last resort. */
const LANDINGS = ['[autofocus]', 'h1,h2,h3', ':scope>*']

/** Does for keyboards and screen readers what a page load would: moves focus, and says the title. */
export class FocusKeeper {
  readonly #document: Document
  readonly #views: () => Iterable<Element>
  readonly #liveRegion: LiveRegion
  /** What had the focus when the router last looked. */
  #known: Element | null = null

  /** `views` gives the elements around the mounted views, which may be in a shadow root. */
  constructor(document: Document, views: () => Iterable<Element>) {
    this.#document = document
    this.#views = views
    this.#liveRegion = new LiveRegion(document)
  }

  /** Notes what has the focus, in order to tell later whether the app or the user has moved it. */
  watch(): void {
    this.#known = this.#focused
  }

  /** Focuses the anchor, or else the best place in `view`. Returns whether it was the anchor. */
  move(hash: string, view: Element | undefined): boolean {
    const focused = this.#focused
    // A dialog takes the focus as it opens, and is no more a place for it than the body is.
    const isAdrift = focused === this.#document.body || focused?.localName === 'dialog'
    if (focused !== this.#known && !isAdrift) return true

    const anchor = findAnchor(rootsOf(this.#views(), this.#document), hash)
    const isOnAnchor = anchor && focusInPlace(anchor)
    if (!isOnAnchor && view) focusWithin(view)
    this.watch()
    return !!anchor
  }

  /** Call it well ahead of `announce`. */
  prepareLiveRegion(): void {
    this.#liveRegion.attach()
  }

  announce(): void {
    this.#liveRegion.say(this.#document.title)
  }

  destroy(): void {
    this.#liveRegion.destroy()
  }

  /** To the document, all that is in a shadow root is its host. */
  get #focused(): Element | null {
    const roots = rootsOf(this.#views(), this.#document)
    return roots.find((root) => root.activeElement)?.activeElement ?? null
  }
}

function focusWithin(view: Element): void {
  for (const selector of LANDINGS) {
    // Some may be hidden or disabled, and only trying tells.
    for (const element of view.querySelectorAll<HTMLElement>(selector)) {
      if (focusInPlace(element)) return
    }
  }
}
