import type { RouterHistory } from '../../history/RouterHistory.js'
import { listenTo } from '../../history/listenTo.js'
import type { ScrollingElement } from '../types/config.js'
import { findAnchor } from './anchors.js'
import { ScrollMemory, type ScrollPositions } from './ScrollMemory.js'

/** How long, once nothing is loading, content may take to make a position reachable. */
const PATIENCE = 3000

/** Where the page is to be scrolled. */
interface Goal {
  /** Whether to start from the top. */
  isNewPage: boolean
  positions: ScrollPositions | undefined
  hash: string
  /** Safari scrolls a reloaded page to its anchor well after `load`, and that must be undone. */
  isContested: boolean
  deadline?: number
  /** The main scroller's top and height after the last try, to notice the user's own scrolling. */
  mark?: [top: number, height: number]
}

const scrollTo = (element: Element | undefined, left: number, top: number) =>
  // jsdom has no scrollTo, and a page's `scroll-behavior: smooth` is not meant for this.
  element?.scrollTo?.({ left, top, behavior: 'instant' })

/** Saves the scroll positions of each history entry, and takes a page to where it belongs. */
export class ScrollKeeper {
  readonly #document: Document
  readonly #history: RouterHistory
  readonly #main: ScrollingElement | undefined
  readonly #memory: ScrollMemory
  readonly #cleanUps: (() => void)[]
  /** The entry that the page shows. */
  #key = ''
  #url = ''
  #goal: Goal | undefined

  constructor(window: Window, history: RouterHistory, main: ScrollingElement | undefined) {
    this.#document = window.document
    this.#history = history
    this.#main = main
    this.#memory = new ScrollMemory(history.window)

    const browser = history.window?.history ?? { scrollRestoration: 'auto' }
    const { scrollRestoration } = browser
    const takeOver = () => void (browser.scrollRestoration = 'manual')
    takeOver()

    const quietly = { capture: true, passive: true }
    // A `#x` link has scrolled before the router hears of it, so saving cannot wait until then.
    const saveEarly = ({ type, target }: Event) => {
      const isRouted = type === 'click' && (target as Element).closest?.('[data-route-link]')
      if (!isRouted && history.url === this.#url) this.save()
    }
    this.#cleanUps = [
      listenTo(window, ['scroll', 'click'], saveEarly, quietly),
      listenTo(
        window,
        ['wheel', 'touchmove', 'keydown', 'click'],
        (e) => this.#giveWay(e),
        quietly,
      ),
      // A phone may discard a hidden page with no `pagehide`.
      listenTo(window, ['pagehide', 'visibilitychange'], ({ type }) => {
        if (type !== 'pagehide' && !this.#document.hidden) return takeOver()
        this.save()
        if (!this.#memory.store()) browser.scrollRestoration = 'auto'
      }),
      listenTo(window, ['pageshow'], (event) => {
        takeOver()
        // Safari brings a page out of the back/forward cache at its top.
        const positions = (event as PageTransitionEvent).persisted && this.#memory.get(this.#key)
        if (positions) restore(positions, this.#scrollers())
      }),
      // Where it was taken over already, that may have been by a router that has gone since.
      () => scrollRestoration === 'auto' && (browser.scrollRestoration = 'auto'),
    ]
  }

  get isSeeking(): boolean {
    return !!this.#goal
  }

  /** Notes where the page is, unless it is still on its way to where it was. */
  save(): void {
    if (!this.#key || this.#goal) return
    const positions = [...this.#scrollers()].map<ScrollPositions[number]>(([name, element]) => [
      name,
      element.scrollLeft,
      element.scrollTop,
    ])
    this.#memory.set(this.#key, positions)
  }

  /** The page now shows the entry `key`. `hash` is the anchor to go to, if any. */
  enter(key: string, mayRestore: boolean, isNewPage: boolean, hash: string, keep?: boolean): void {
    const positions = mayRestore && key !== this.#key ? this.#memory.get(key) : undefined
    const isContested = !this.#key && !!positions && !!hash
    this.#key = key
    this.#url = this.#history.url
    // Otherwise only the query has changed, and a goal that is still being sought stands.
    if (positions || isNewPage || hash) {
      this.#goal = keep ? undefined : { isNewPage, positions, hash, isContested }
    }
  }

  /** One more try at the goal. It ends when it is reached, the user scrolls, or time runs out. */
  seek(isLoading: boolean): void {
    const goal = this.#goal
    if (!goal) return
    const { positions, hash, mark, isContested } = goal
    const scrollers = this.#scrollers()
    const main = scrollers.get('main') ?? scrollers.get('document')!
    const hasMoved = !!mark && mark[0] !== main.scrollTop && mark[1] === main.scrollHeight
    let isOver = hasMoved && !(isContested && this.#isAtAnchor(hash, main))

    if (!mark && goal.isNewPage) {
      for (const name of ['document', 'main']) scrollTo(scrollers.get(name), 0, 0)
    }
    if (!positions && !hash) isOver = true
    else if (!isOver && !isLoading) {
      goal.deadline ??= Date.now() + PATIENCE
      const isReached = positions ? restore(positions, scrollers) : this.#reveal(goal, main)
      isOver = (isReached && !isContested) || Date.now() > goal.deadline
    } else goal.deadline = undefined

    if (isOver) this.#goal = undefined
    else goal.mark = [main.scrollTop, main.scrollHeight]
  }

  destroy(): void {
    this.#goal = undefined
    for (const cleanUp of this.#cleanUps) cleanUp()
  }

  #reveal({ hash, isNewPage }: Goal, main: Element): boolean {
    const anchor = findAnchor(this.#document, hash)
    anchor?.scrollIntoView?.({ behavior: isNewPage ? 'instant' : 'auto' })
    if (anchor || hash !== 'top') return !!anchor
    scrollTo(main, 0, 0)
    return true
  }

  /** Margins, padding and the page's end all bear on where an anchor lands, so only trying tells. */
  #isAtAnchor(hash: string, main: Element): boolean {
    const { scrollLeft, scrollTop } = main
    const anchor = findAnchor(this.#document, hash)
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
    if (this.#goal?.mark && !altKey && !metaKey && Math.abs(deltaX) <= Math.abs(deltaY)) {
      this.#goal = undefined
    }
  }

  #scrollers(): Map<string, Element> {
    const document = this.#document
    const scrollers = new Map([['document', document.scrollingElement ?? document.documentElement]])
    const option = this.#main
    const main =
      typeof option === 'string'
        ? document.querySelector(option)
        : typeof option === 'function'
          ? option()
          : option
    if (main) scrollers.set('main', main)
    for (const element of document.querySelectorAll('[data-scroll-key]')) {
      scrollers.set('#' + element.getAttribute('data-scroll-key'), element)
    }
    return scrollers
  }
}

/** Scrolls as near as the content allows, and returns whether that was all the way. */
function restore(positions: ScrollPositions, scrollers: Map<string, Element>): boolean {
  let isReached = true
  for (const [name, left, top] of positions) {
    const element = scrollers.get(name)
    scrollTo(element, left, top)
    const { scrollLeft = 0, scrollTop = 0 } = element ?? {}
    if (Math.abs(scrollLeft - left) > 1 || Math.abs(scrollTop - top) > 1) isReached = false
  }
  return isReached
}
