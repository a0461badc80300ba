import { Store, type Computed } from '../../reactive/index.js'
import { untrack } from '../../reactive/untrack.js'
import type { Router } from '../../router/index.js'
import { callingView, type MountedView } from '../../router/renderer.js'
import type { Page } from './Page.js'

interface Override<Value> {
  value: Value | undefined
  pageId: string
  /** The view whose script or effect set it. A timer or an event handler has none. */
  view: MountedView | undefined
}

/** A page that is taken away counts as another, so that what was set for it goes with it. */
const idOf = ({ location, status }: Page) => `${status === 'denied'} ${location.path}`

const isShown = (view: MountedView | undefined) => !view || view.status === 'shown'

/** Values that the app has set for the current page. Each acts only while its view is shown. */
export class Overrides<Value> {
  readonly #router: Router
  readonly #page: Computed<Page>
  readonly #byKey = new Store<ReadonlyMap<string, Override<Value>>>(new Map())

  constructor(router: Router, page: Computed<Page>) {
    this.#router = router
    this.#page = page
  }

  /** A tracked read. */
  get(key: string): Value | undefined {
    const override = this.#byKey.get().get(key)
    const isInForce = override?.pageId === idOf(this.#page.get()) && isShown(override.view)
    return isInForce ? override.value : undefined
  }

  set(key: string, value: Value | undefined): void {
    const view = callingView(this.#router)
    untrack(() => {
      // A leaving view still runs, and the page is by then the next one.
      if (!isShown(view)) return
      const override = { value, view, pageId: idOf(this.#page.get()) }
      this.#byKey.update((all) => new Map(all).set(key, override))
    })
  }

  /** Forgets those of other pages, so that they do not come back with a later visit. */
  prune(): void {
    untrack(() => {
      const all = this.#byKey.get()
      const kept = [...all].filter(([, { pageId }]) => pageId === idOf(this.#page.get()))
      if (kept.length < all.size) this.#byKey.set(new Map(kept))
    })
  }
}
