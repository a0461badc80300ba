import { tick } from 'svelte'
import type { HistoryCursor } from '../../history/HistoryCursor.js'
import type { Publisher } from '../Publisher.js'
import { layerOf, type Match, type Snapshot } from '../Snapshot.js'
import type { ScrollingElement } from '../types/config.js'
import { arrivalFor, type Commit, type FocusRequest } from './arrival.js'
import { FocusKeeper } from './FocusKeeper.js'
import { ScrollKeeper } from './ScrollKeeper.js'

/** The end of the pipeline: waits until a commit is drawn, then sees to scroll and focus. */
export class Page {
  readonly #window: Window
  readonly #publisher: Publisher
  readonly #scroll: ScrollKeeper
  readonly #focus: FocusKeeper
  #pendingFocus: FocusRequest | undefined
  #isPolling = false

  constructor(
    window: Window,
    publisher: Publisher,
    cursor: HistoryCursor,
    main?: ScrollingElement,
  ) {
    this.#window = window
    this.#publisher = publisher
    const views = () => publisher.outlets.all.flatMap(({ element }) => element ?? [])
    this.#scroll = new ScrollKeeper(window, cursor, main, views)
    this.#focus = new FocusKeeper(window.document, views)
  }

  /** Call it as a commit is made, while the old view is on screen. `key` is the entry of its page. */
  arrive(commit: Commit, key: string): void {
    const { savesScroll, scroll, focus } = arrivalFor(commit)
    if (savesScroll) this.#safely(() => this.#scroll.save())
    this.#scroll.enter(key, scroll)
    if (focus) {
      this.#focus.watch()
      this.#pendingFocus = focus
    }
    if (!this.#publisher.outlets.isEmpty) this.#focus.prepareLiveRegion()
  }

  /** Call it ahead of the effects of a new page's views, so that their own scrolling stands. */
  prepare(): void {
    this.#safely(() => this.#scroll.toTop())
  }

  /** Lets Svelte draw, and then does all that can be done without waiting for a later frame. */
  rendered(): Promise<void> {
    // A `Viewport` takes one turn to drop the old view, and another to draw the new one.
    return tick()
      .then(tick)
      .then(() => this.advance(), this.#publisher.report)
  }

  /** Scrolls and moves the focus, as far as what has been drawn allows. */
  advance(): void {
    const { outlets, snapshot, report } = this.#publisher
    const isLoading = snapshot.status === 'loading' || !!snapshot.holds.length || outlets.isLoading
    try {
      if (!outlets.isSwapping) {
        this.#scroll.seek(isLoading)
        if (!isLoading) this.#moveFocus(snapshot)
      }
    } catch (error) {
      return report(error)
    }
    if (this.#isPolling || !(this.#scroll.isSeeking || this.#pendingFocus)) return

    // Nothing announces that late content has made the page tall enough, so each frame looks.
    this.#isPolling = true
    const window = this.#window
    const nextFrame = window.requestAnimationFrame ?? window.setTimeout
    nextFrame.call(window, () => {
      this.#isPolling = false
      this.advance()
    })
  }

  /** Leaves focus and announcements to another router. */
  retire(): void {
    this.#pendingFocus = undefined
    this.#focus.destroy()
  }

  destroy(): void {
    this.retire()
    this.#scroll.destroy()
  }

  /** A `scrollingElement` that throws must not stop a commit, or the drawing of one, halfway. */
  #safely(scroll: () => void): void {
    try {
      scroll()
    } catch (error) {
      // Listeners may want to write state, which they cannot do in the middle of either.
      queueMicrotask(() => this.#publisher.report(error))
    }
  }

  #moveFocus({ location: { hash }, matches }: Snapshot): void {
    if (!this.#pendingFocus) return
    const { before, movesFocus, announces } = this.#pendingFocus
    const isAtAnchor =
      !movesFocus || this.#focus.move(hash, before && this.#newView(before, matches))
    if (announces && !this.#publisher.outlets.isEmpty) this.#focus.announce()

    // An anchor that is yet to come is waited for as long as the scroll waits for it.
    const awaitsAnchor = hash && !isAtAnchor && this.#scroll.isSeeking
    this.#pendingFocus = awaitsAnchor
      ? { before: undefined, movesFocus, announces: false }
      : undefined
  }

  /** The outermost view that has changed, or else the innermost that there is. */
  #newView(before: readonly Match[], matches: readonly Match[]): Element | undefined {
    const changed = matches.findIndex(({ key }, depth) => before[depth]?.key !== key)
    const { outlets, snapshot } = this.#publisher
    const views = outlets.all
      .filter(({ layer = 'page' }) => layer === layerOf(snapshot))
      .flatMap(({ name, view, element }) =>
        !name && view && element?.firstElementChild ? { depth: view.depth, element } : [],
      )
      .sort((a, b) => a.depth - b.depth)
    return ((changed >= 0 && views.find(({ depth }) => depth >= changed)) || views.at(-1))?.element
  }
}
