import { tick } from 'svelte'
import type { HistoryCursor } from '../../history/HistoryCursor.js'
import { splitUrl } from '../../url/appUrl.js'
import { isDeparture, type NavigationRequest } from '../navigation/Pipeline.js'
import type { Publisher } from '../Publisher.js'
import { layerOf, pageOf, type Match, type Snapshot } from '../Snapshot.js'
import { isSameUrl } from '../table/urls.js'
import type { ScrollingElement } from '../types/config.js'
import type { RouteLocation } from '../types/locations.js'
import type { NavigateOptions } from '../types/navigation.js'
import { FocusKeeper } from './FocusKeeper.js'
import { ScrollKeeper } from './ScrollKeeper.js'

/** What is left to do for keyboards and screen readers, once the new view is there. */
interface PendingFocus {
  /** The matches that were shown before, to find the outermost view that is new. */
  before: readonly Match[] | undefined
  movesFocus: boolean
  announces: boolean
}

/** The end of the pipeline: waits until a commit is drawn, then sees to scroll and focus. */
export class Page {
  readonly #window: Window
  readonly #publisher: Publisher
  readonly #scroll: ScrollKeeper
  readonly #focus: FocusKeeper
  #pendingFocus: PendingFocus | undefined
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

  /** Call it as `to` commits, while the old view is on screen. `key` is the entry of its page. */
  arrive(
    request: NavigationRequest,
    from: Snapshot,
    to: RouteLocation,
    key: string,
    isRedirected: boolean,
  ): void {
    const { cause, destination, replace } = request
    const isModal = !!to.background
    const replaced = isModal ? from : pageOf(from)
    const old = replaced.location
    const isFirst = from.status === 'initial' || cause === 'initial' || cause === 'restore'
    const isNewPath = to.path !== old.path
    // The user has not been away from the page that a modal closes to.
    const isUncovered = replaced !== from && !isNewPath
    // What a search box asks for its own page does not hold for another that it is sent on to.
    const isSentAway = isNewPath && isSameUrl(splitUrl(destination.url).path, old.path)
    const { keepScroll, keepFocus }: NavigateOptions = isSentAway ? {} : request
    const isRepeat = !isUncovered && isSameUrl(to.url.search, old.url.search)
    // A revalidation may come upon a hash that a script has written, as a scroll spy does.
    const isNewHash = to.hash !== old.hash && (isDeparture(request) || isRedirected)
    // A second click on a link to an anchor goes to it again.
    const isJump = isFirst || isNewPath || isNewHash || (isRepeat && isDeparture(request))
    const hash = isJump ? to.hash : ''

    try {
      // When the browser moves between the anchors of a page, it may have scrolled already.
      if (cause !== 'traverse' || isNewPath || to.hash === old.hash) this.#scroll.save()
    } catch (error) {
      // A `scrollingElement` that throws must not part the view from the URL, which is written.
      queueMicrotask(() => this.#publisher.report(error))
    }
    const mayRestore = cause !== 'visit' && !isRedirected
    const dropsAnchor = cause === 'visit' && !replace && isRepeat && !!old.hash && !to.hash
    this.#scroll.enter(key, mayRestore, !isModal && (isNewPath || dropsAnchor), hash, keepScroll)

    if (!isFirst && (isNewPath || isUncovered || hash)) {
      this.#focus.watch()
      const before = isNewPath ? replaced.matches : isUncovered ? from.matches : undefined
      // A dialog's name is said as the focus enters it, and all that is outside it is silent.
      this.#pendingFocus = { before, movesFocus: !keepFocus, announces: isNewPath && !isModal }
    }
    if (!this.#publisher.outlets.isEmpty) this.#focus.prepareLiveRegion()
  }

  /** Call it ahead of the effects of a new page's views, so that their own scrolling stands. */
  prepare(): void {
    try {
      this.#scroll.toTop()
    } catch (error) {
      // Svelte is drawing, and listeners may want to write state.
      queueMicrotask(() => this.#publisher.report(error))
    }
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
