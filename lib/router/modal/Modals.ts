import type { Entry } from '../../history/entries.js'
import { Store } from '../../reactive/Store.js'
import { untrack } from '../../reactive/untrack.js'
import { formatUrl } from '../../url/index.js'
import type { NavigationRequest, Pipeline } from '../navigation/Pipeline.js'
import type { MountedView } from '../renderer.js'
import type { Router } from '../Router.js'
import type { Destination } from '../table/Locator.js'
import { ModalPlan } from './ModalPlan.js'
import { pageEntry } from './pageEntry.js'

/** A `ModalViewport`, and the view that it is in, if any. */
export interface ModalOutlet {
  readonly view: MountedView | undefined
}

/** What a router gains from its first `ModalViewport`. It decides which navigations are modal. */
export class Modals {
  readonly #router: Router
  readonly #pipeline: Pipeline
  readonly #outlets = new Store<readonly ModalOutlet[]>([])
  /** The entry that `close` has stepped back from, until the router hears of that step. */
  #closedFrom: Entry | undefined

  constructor(router: Router, pipeline: Pipeline) {
    this.#router = router
    this.#pipeline = pipeline
  }

  /** The one that modals show in. A tracked read. */
  get outlet(): ModalOutlet | undefined {
    return this.#outlets.current.find(({ view }) => !view || view.status === 'shown')
  }

  /** Names the history entry that is on screen. */
  get entryKey(): string {
    return this.#pipeline.cursor.home.key
  }

  /** Returns the outlet's remover. */
  add(outlet: ModalOutlet): () => void {
    untrack(() => this.#outlets.update((all) => [...all, outlet]))
    // Svelte is drawing, and no state may be written.
    return () => queueMicrotask(() => void this.#remove(outlet))
  }

  /** A plan for a navigation that is to keep the page behind it, and none for any other. */
  plan(request: NavigationRequest): ModalPlan | undefined {
    const hasOutlet = () => !!untrack(() => this.outlet)
    return this.#isModal(request) ? new ModalPlan(this.#pipeline, hasOutlet) : undefined
  }

  /** Goes back to the page behind the modal, past all entries that were made inside it. */
  close(): void {
    const { cursor, publisher } = this.#pipeline
    const { background } = publisher.state.location
    // Leave hooks are still being asked about an earlier try.
    if (!background || cursor.isAway) return
    const distance = cursor.home.index - pageEntry(this.#pipeline).index
    // The modal may have replaced the page's entry, and a long history loses its oldest.
    if (distance <= 0 || distance >= cursor.history.length) {
      void this.#router.navigate(formatUrl(background.url), {
        replace: true,
        state: background.state,
      })
    } else if (cursor.claimStep()) {
      this.#closedFrom = cursor.home
      this.#router.go(-distance)
    }
  }

  /** The page, for a step of `close` that finds a modal in the page's entry, left by a `replace`. */
  redirect({ cause }: NavigationRequest): Destination | undefined {
    if (cause !== 'traverse') return undefined
    const { cursor, publisher } = this.#pipeline
    const { background } = publisher.state.location
    const isClosing = this.#closedFrom === cursor.home
    this.#closedFrom = undefined
    const isReplaced = cursor.here.background?.key === cursor.here.key
    if (!isClosing || !isReplaced || !background) return undefined
    return { url: formatUrl(background.url), state: background.state }
  }

  #isModal({ cause, modal }: NavigationRequest): boolean {
    const { cursor, publisher } = this.#pipeline
    const { snapshot } = publisher
    if (cause !== 'visit' && cause !== 'traverse') return !!snapshot.background
    // A page that is loading or has failed is none to come back to.
    if (!snapshot.background && snapshot.status !== 'ready') return false
    if (cause === 'visit') return !!modal
    if (cursor.isAtAnchor) return !!snapshot.background
    return cursor.here.background?.key === pageEntry(this.#pipeline).key
  }

  async #remove(outlet: ModalOutlet): Promise<void> {
    const { publisher } = this.#pipeline
    const { outlets } = publisher
    this.#outlets.update((all) => all.filter((one) => one !== outlet))
    // A layout that is being mounted anew brings another.
    while (outlets.isSwapping || outlets.isLoading) await outlets.nextChange()
    const { location, pending } = publisher.state
    const isStranded = !this.outlet && (location.background || pending?.background)
    // This shows the route as a page. With no outlets left, the whole app has gone.
    if (isStranded && !outlets.isEmpty) void this.#router.revalidate()
  }
}
