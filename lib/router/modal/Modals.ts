import { Store } from '../../reactive/Store.js'
import { untrack } from '../../reactive/untrack.js'
import { formatUrl } from '../../url/index.js'
import type { NavigationRequest, Pipeline } from '../navigation/Pipeline.js'
import type { MountedView } from '../renderer.js'
import type { Router } from '../Router.js'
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
    return () => queueMicrotask(() => this.#remove(outlet))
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
    } else if (cursor.claimStep()) this.#router.go(-distance)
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

  #remove(outlet: ModalOutlet): void {
    const { publisher } = this.#pipeline
    this.#outlets.update((all) => all.filter((one) => one !== outlet))
    const { location, pending } = publisher.state
    const isStranded = !this.outlet && (location.background || pending?.background)
    // This shows the route as a page. With no outlets left, the whole app has gone.
    if (isStranded && !publisher.outlets.isEmpty) void this.#router.revalidate()
  }
}
