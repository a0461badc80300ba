import { rootsOf, type DocumentOrShadow } from '../../dom/flatTree.js'
import type { HistoryCursor } from '../../history/HistoryCursor.js'
import { listenTo } from '../../history/listenTo.js'
import type { RouterHistory } from '../../history/RouterHistory.js'
import type { ScrollingElement } from '../types/config.js'
import { findAnchor, meansTop, revealAnchor } from './anchors.js'
import { followRepeatedAnchors } from './repeatedAnchors.js'
import { Scrollers, scrollTo } from './Scrollers.js'
import { ScrollMemory, type ScrollPositions } from './ScrollMemory.js'

/** How long, once nothing is loading, content may take to make a position reachable. */
const PATIENCE = 3000

const QUIETLY = { capture: true, passive: true }

/** What a commit asks of the scroll position. */
export interface ScrollRequest {
  /** Whether a position that was saved for the entry comes first. */
  mayRestore: boolean
  /** Whether it starts at the top. */
  isNewPage: boolean
  /** The anchor to go to, if any. */
  hash: string
  keepScroll: boolean | undefined
}

/** Where the page is to be scrolled. */
interface Goal {
  /** `top` while a new page is yet to be put at its top. */
  step: 'top' | 'seek'
  isNewPage: boolean
  positions: ScrollPositions | undefined
  hash: string
  /** Safari scrolls a reloaded page to its anchor well after `load`, and that must be undone. */
  isContested: boolean
  deadline?: number
  /** The main scroller after the last try, to notice the user's own scrolling. */
  lastTry?: { top: number; height: number }
}

/** Saves the scroll positions of each history entry, and takes a page to where it belongs. */
export class ScrollKeeper {
  readonly #document: Document
  readonly #history: RouterHistory
  readonly #main: ScrollingElement | undefined
  readonly #views: () => Iterable<Element>
  readonly #memory: ScrollMemory
  readonly #cleanUps: (() => void)[]
  /** The entry that the page shows. */
  #key = ''
  #goal: Goal | undefined
  #lastRoots: DocumentOrShadow[] | undefined

  /** `views` gives the elements around the mounted views, which may be in a shadow root. */
  constructor(
    window: Window,
    cursor: HistoryCursor,
    main: ScrollingElement | undefined,
    views: () => Iterable<Element>,
  ) {
    const { history } = cursor
    this.#document = window.document
    this.#history = history
    this.#main = main
    this.#views = views
    this.#memory = new ScrollMemory(history.window)

    // A `#x` link has scrolled before the router hears of it, so saving cannot wait until then.
    const saveEarly = () => cursor.isAway || this.save()
    const inputs = ['wheel', 'touchmove', 'keydown', 'click']
    this.#cleanUps = [
      listenTo(window, ['scroll', 'click'], saveEarly, QUIETLY),
      listenTo(window, inputs, (event) => this.#giveWay(event), QUIETLY),
      followRepeatedAnchors(history, () => this.#roots),
      this.#takeOverRestoration(window),
    ]
  }

  get isSeeking(): boolean {
    return !!this.#goal
  }

  /** Notes where the page is, unless it is still on its way to where it was. */
  save(): void {
    if (this.#key && !this.#goal) this.#memory.set(this.#key, this.#scrollers.positions)
  }

  /** The page now shows the entry `key`. */
  enter(key: string, { mayRestore, isNewPage, hash, keepScroll }: ScrollRequest): void {
    const positions = mayRestore && key !== this.#key ? this.#memory.get(key) : undefined
    const isContested = !this.#key && !!positions && !!hash
    this.#key = key
    // Otherwise only the query has changed, and a goal that is still being sought stands.
    if (positions || isNewPage || hash) {
      const step = isNewPage ? 'top' : 'seek'
      this.#goal = keepScroll ? undefined : { step, isNewPage, positions, hash, isContested }
    }
  }

  /** Puts a new page at its top, once. Call it ahead of the page's effects, which may scroll. */
  toTop(): void {
    if (this.#goal?.step !== 'top') return
    this.#goal.step = 'seek'
    this.#scrollers.toTop()
  }

  /** One more try at the goal. It ends when it is reached, the user scrolls, or time runs out. */
  seek(isLoading: boolean): void {
    this.toTop()
    if (this.#goal && this.#try(this.#goal, isLoading)) this.#goal = undefined
  }

  destroy(): void {
    this.#goal = undefined
    for (const cleanUp of this.#cleanUps) cleanUp()
  }

  get #roots(): DocumentOrShadow[] {
    const roots = rootsOf(this.#views(), this.#document)
    if (roots.length > 1) this.#lastRoots = roots
    // Between one view and the next, there is none to tell which shadow root the app is in.
    return this.#lastRoots?.filter((root) => root.isConnected) ?? roots
  }

  get #scrollers(): Scrollers {
    return new Scrollers(this.#document, this.#roots, this.#main)
  }

  /** Returns whether the goal is done with. */
  #try(goal: Goal, isLoading: boolean): boolean {
    if (!goal.positions && !goal.hash) return true
    const scrollers = this.#scrollers
    const { main } = scrollers
    if (this.#hasUserScrolled(goal, main)) return true

    if (isLoading) goal.deadline = undefined
    else {
      goal.deadline ??= Date.now() + PATIENCE
      const isReached = this.#scrollToGoal(goal, scrollers)
      if ((isReached && !goal.isContested) || Date.now() > goal.deadline) return true
    }
    goal.lastTry = { top: main.scrollTop, height: main.scrollHeight }
    return false
  }

  /** Returns whether it got there. */
  #scrollToGoal({ positions, hash, isNewPage }: Goal, scrollers: Scrollers): boolean {
    const anchor = findAnchor(this.#roots, hash)
    // A saved position, too, was taken with the anchor on show.
    if (anchor) revealAnchor(anchor)
    if (positions) return scrollers.restore(positions)

    if (anchor) anchor.scrollIntoView?.({ behavior: isNewPage ? 'instant' : 'auto' })
    else if (meansTop(hash)) scrollTo(scrollers.main, 0, 0)
    return !!anchor || meansTop(hash)
  }

  #hasUserScrolled({ lastTry, isContested, hash }: Goal, main: Element): boolean {
    // Content that comes or goes also moves the page.
    const hasMoved = lastTry?.height === main.scrollHeight && lastTry.top !== main.scrollTop
    return hasMoved && !(isContested && this.#isAtAnchor(hash, main))
  }

  /** Margins, padding and the page's end all bear on where an anchor lands, so only trying tells. */
  #isAtAnchor(hash: string, main: Element): boolean {
    const { scrollLeft, scrollTop } = main
    const anchor = findAnchor(this.#roots, hash)
    anchor?.scrollIntoView({ behavior: 'instant' })
    const isThere = !!anchor && main.scrollTop === scrollTop
    scrollTo(main, scrollLeft, scrollTop)
    return isThere
  }

  #giveWay(event: Event): void {
    // A click is no wish to scroll, but a jump to the anchor that follows it is the user's own.
    if (event.type === 'click' && !this.#goal?.isContested) return
    // Nor are the keys or the swipe that asked for Back a wish to scroll.
    const { altKey, metaKey, deltaX = 0, deltaY = 0 } = event as WheelEvent
    if (this.#goal?.lastTry && !altKey && !metaKey && Math.abs(deltaX) <= Math.abs(deltaY)) {
      this.#goal = undefined
    }
  }

  /** Restores positions in the browser's place, for as long as they can be stored. */
  #takeOverRestoration(window: Window): () => void {
    const browser = this.#history.window?.history ?? { scrollRestoration: 'auto' }
    const original = browser.scrollRestoration
    browser.scrollRestoration = 'manual'

    // A phone may discard a hidden page with no `pagehide`.
    const stopListening = listenTo(
      window,
      ['pagehide', 'pageshow', 'visibilitychange'],
      (event) => {
        const { type, persisted } = event as PageTransitionEvent
        if (type === 'pagehide' || (type === 'visibilitychange' && this.#document.hidden)) {
          this.save()
          if (!this.#memory.store()) browser.scrollRestoration = 'auto'
          return
        }
        browser.scrollRestoration = 'manual'
        // Safari brings a page out of the back/forward cache at its top.
        const positions = persisted && this.#memory.get(this.#key)
        if (positions) this.#scrollers.restore(positions)
      },
    )
    return () => {
      stopListening()
      // Where it was taken over already, that may have been by a router that has gone since.
      if (original === 'auto') browser.scrollRestoration = 'auto'
    }
  }
}
