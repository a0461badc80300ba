import { Store, type Computed } from '../../reactive/index.js'
import { untrack } from '../../reactive/untrack.js'
import type { Router } from '../../router/index.js'
import { callingView, internals, type MountedView } from '../../router/renderer.js'
import { parkedAt } from '../shared/parkedAt.js'
import type { ShownPage } from './ShownPage.js'

interface Override<Value> {
  key: string
  value: Value | undefined
  pageId: string
  /** The view whose script or effect set it. A timer or an event handler has none. */
  view: MountedView | undefined
  /** The view that it is kept with, once the user has left the page. */
  owner: MountedView | undefined
}

/** A page that is taken away counts as another, so that what was set for it goes with it. */
const idOf = ({ location, status }: ShownPage) => `${status === 'denied'} ${location.path}`

const isShown = (view: MountedView | undefined) => !view || view.status === 'shown'

/** Values that the app has set for the current page, or a kept one. Each acts while its view is shown. */
export class Overrides<Value> {
  readonly #router: Router
  readonly #page: Computed<ShownPage>
  readonly #all = new Store<readonly Override<Value>[]>([])

  constructor(router: Router, page: Computed<ShownPage>) {
    this.#router = router
    this.#page = page
  }

  /** A tracked read. */
  get(key: string): Value | undefined {
    const pageId = idOf(this.#page.get())
    const override = this.#all.get().find((one) => one.key === key && one.pageId === pageId)
    return isShown(override?.view) ? override?.value : undefined
  }

  set(key: string, value: Value | undefined): void {
    const view = callingView(this.#router)
    untrack(() => {
      // A leaving view still runs, and the page is by then the next one.
      const location = parkedAt(this.#router, view)
      if (!location && !isShown(view)) return
      const pageId = idOf(location ? { location, status: 'ready' } : this.#page.get())
      const others = this.#all.get().filter((one) => one.key !== key || one.pageId !== pageId)
      this.#all.set([...others, { key, value, pageId, view, owner: view ?? this.#innermostView }])
    })
  }

  /** Forgets those of other pages, so that they come back only with a view that was kept. */
  prune(): void {
    untrack(() => {
      const page = this.#page.get()
      const { background } = page.location
      const onScreen = [idOf(page), background && idOf({ location: background, status: 'ready' })]
      const all = this.#all.get()
      if (all.every((one) => onScreen.includes(one.pageId))) return
      this.#all.set(
        all.flatMap((one) => {
          if (onScreen.includes(one.pageId)) return one
          return one.owner?.status === 'hidden' ? { ...one, view: one.owner } : []
        }),
      )
    })
  }

  get #innermostView(): MountedView | undefined {
    const { all } = internals.get(this.#router)!.outlets
    const views = all.flatMap(({ name, view }) => (!name && view?.status === 'shown' ? view : []))
    return views.sort((a, b) => a.depth - b.depth).at(-1)
  }
}
