import { tick } from 'svelte'
import type { RouterHistory } from '../../history/RouterHistory.js'
import { splitUrl } from '../../url/appUrl.js'
import type { Order } from '../navigation/Pipeline.js'
import { isOpening, type Scene } from '../Scene.js'
import type { Stage } from '../Stage.js'
import { isSameUrl } from '../table/urls.js'
import type { ScrollingElement } from '../types/config.js'
import type { RouteLocation } from '../types/locations.js'
import { FocusKeeper } from './FocusKeeper.js'
import { ScrollKeeper } from './ScrollKeeper.js'

/** What is left to do for keyboards and screen readers, once the new view is there. */
interface Greeting {
  /** The levels that were shown before, to find the outermost view that is new. */
  before: Scene['levels'] | undefined
  movesFocus: boolean
  announces: boolean
}

/** The end of the pipeline: waits until a commit is drawn, then sees to scroll and focus. */
export class Page {
  readonly #window: Window
  readonly #stage: Stage
  readonly #scroll: ScrollKeeper
  readonly #focus: FocusKeeper
  #greeting: Greeting | undefined
  #isPolling = false

  constructor(window: Window, stage: Stage, history: RouterHistory, main?: ScrollingElement) {
    this.#window = window
    this.#stage = stage
    this.#scroll = new ScrollKeeper(window, history, main)
    this.#focus = new FocusKeeper(window.document)
  }

  /** Call it as `to` commits to the entry `key`, while the old view is still on screen. */
  arrive(order: Order, from: Scene, to: RouteLocation, key: string, isRedirected: boolean): void {
    const { kind, destination } = order
    const old = from.location
    // A first load commits twice if it shows a `loading` view and is then redirected.
    const isFirst = isOpening(from) || (kind === 'check' && !order.reload)
    const isNewPath = to.path !== old.path
    // What a search box asks for its own page does not hold for another that it is sent on to.
    const isSentAway = isNewPath && isSameUrl(splitUrl(destination.url).path, old.path)
    const { keepScroll, keepFocus }: Partial<Order> = isSentAway ? {} : order
    const isSameQuery = isSameUrl(to.url.search, old.url.search)
    // A second click on a link to an anchor goes to it again.
    const isJump = isFirst || isNewPath || to.hash !== old.hash || (isSameQuery && kind !== 'check')
    const hash = isJump ? to.hash : ''

    try {
      // When the browser moves between the anchors of a page, it may have scrolled already.
      if (kind !== 'pop' || isNewPath || to.hash === old.hash) this.#scroll.save()
    } catch (error) {
      // A `scrollingElement` that throws must not part the view from the URL, which is written.
      queueMicrotask(() => this.#stage.report(error))
    }
    const mayRestore = kind !== 'visit' && !isRedirected
    const dropsAnchor = kind === 'visit' && !order.replace && isSameQuery && !!old.hash && !to.hash
    this.#scroll.enter(key, mayRestore, isNewPath || dropsAnchor, hash, keepScroll)

    if (!isFirst && (isNewPath || hash)) {
      this.#focus.watch()
      const before = isNewPath ? from.levels : undefined
      this.#greeting = { before, movesFocus: !keepFocus, announces: isNewPath }
    }
    if (this.#stage.outlets.size) this.#focus.prepareLiveRegion()
  }

  /** Lets Svelte draw, and then does all that can be done without waiting for a later frame. */
  drawn(): Promise<void> {
    // A `Viewport` takes one turn to drop the old view, and another to draw the new one.
    return tick()
      .then(tick)
      .then(() => this.#advance())
      .catch(this.#stage.report)
  }

  destroy(): void {
    this.#greeting = undefined
    this.#scroll.destroy()
    this.#focus.destroy()
  }

  #advance(): void {
    const { outlets, scene } = this.#stage
    const isLoading = scene.status === 'loading' || !!scene.holds?.length
    if (![...outlets].some((outlet) => outlet.isSwapping)) {
      this.#scroll.seek(isLoading)
      if (!isLoading) this.#greet(scene)
    }
    if (this.#isPolling || !(this.#scroll.isSeeking || this.#greeting)) return

    // Nothing announces that late content has made the page tall enough, so each frame looks.
    this.#isPolling = true
    const window = this.#window
    const nextFrame = window.requestAnimationFrame ?? window.setTimeout
    nextFrame.call(window, () => {
      this.#isPolling = false
      this.#advance()
    })
  }

  #greet(scene: Scene): void {
    const greeting = this.#greeting
    if (!greeting) return
    const { before, movesFocus, announces } = greeting
    const { hash } = scene.location
    const isAtAnchor = !movesFocus || this.#focus.move(hash, before && this.#newView(before, scene))
    if (announces && this.#stage.outlets.size) this.#focus.announce()

    // An anchor that is yet to come is waited for as long as the scroll waits for it.
    const awaitsAnchor = hash && !isAtAnchor && this.#scroll.isSeeking
    this.#greeting = awaitsAnchor ? { before: undefined, movesFocus, announces: false } : undefined
  }

  /** The outermost view that has changed, or else the innermost that there is. */
  #newView(before: Scene['levels'], { levels }: Scene): Element | undefined {
    const changed = levels.findIndex(
      ({ record, paramsKey }, depth) =>
        before[depth]?.record !== record || before[depth].paramsKey !== paramsKey,
    )
    const views = [...this.#stage.outlets]
      .flatMap(({ content }) => (content?.element.firstElementChild ? content : []))
      .sort((a, b) => a.depth - b.depth)
    return ((changed >= 0 && views.find(({ depth }) => depth >= changed)) || views.at(-1))?.element
  }
}
