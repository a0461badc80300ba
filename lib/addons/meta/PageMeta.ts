import { get } from 'svelte/store'
import { Computed, ReadableStore, Store } from '../../reactive/index.js'
import type { Breadcrumb, Router } from '../../router/index.js'
import { RouterError } from '../../url/index.js'
import { assertRouter } from '../shared/checks.js'
import { distinct } from '../shared/distinct.js'
import { breadcrumbsOf, titleOf } from './describePage.js'
import { nextPage, type Page } from './Page.js'
import { isEqual } from '../shared/plainData.js'

/** The value of a `PageMeta`. */
export interface PageMetaState {
  /** That of the innermost route that has one, or else the one that the document began with. */
  readonly title: string
  /** From the outermost route in. Each `path` is a URL inside the app. */
  readonly breadcrumbs: readonly Breadcrumb[]
}

/** What views have set, and the page that it was for. */
interface Overrides {
  page?: string
  title?: string | undefined
  labels: ReadonlyMap<string, string>
}

type NameIn<App extends Router> = App['current']['routes'][number]['name']

const NONE: Overrides = { labels: new Map() }

/** A page that is taken away counts as another, so that what its view had set goes with it. */
const pageOf = ({ location, status }: Page) => `${status === 'denied'} ${location.path}`

const overridesFor = (view: Page, overrides: Overrides) =>
  overrides.page === pageOf(view) ? overrides : NONE

/** A store of the title and the breadcrumbs of the matched routes. It sets `document.title`. */
export class PageMeta<App extends Router = Router> extends ReadableStore<PageMetaState> {
  readonly #router: Router
  readonly #view: Computed<Page>
  readonly #overrides: Store<Overrides>
  readonly #cleanUps: (() => void)[]
  #isDestroyed = false

  constructor(router: App) {
    assertRouter(router, 'A PageMeta')
    const { document } = globalThis as Partial<typeof globalThis>
    const plainTitle = document?.title ?? ''
    const view = distinct<Page>((last) =>
      this.#isDestroyed ? last! : nextPage(router.current, last),
    )
    const overrides = new Store(NONE)
    const state = distinct<PageMetaState>((last) => {
      const shown = view.get()
      const { title, labels } = overridesFor(shown, overrides.get())
      const isOpen = shown.status !== 'denied'
      const next = {
        title: title ?? (isOpen ? titleOf(shown) : undefined) ?? plainTitle,
        breadcrumbs: isOpen ? breadcrumbsOf(shown, labels, router) : [],
      }
      return isEqual(next, last) ? last! : next
    })
    super(state)

    this.#router = router
    this.#view = view
    this.#overrides = overrides
    this.#cleanUps = [
      view.subscribe((shown) => {
        if (get(overrides) !== overridesFor(shown, get(overrides))) overrides.set(NONE)
      }),
    ]
    if (document) {
      const show = (title: string) => void (document.title = title)
      this.#cleanUps.push(
        state.subscribe(({ title }) => show(title)),
        () => show(plainTitle),
      )
    }
  }

  /** Sets the title until the path changes. `undefined` gives it back to the routes. */
  setTitle(title: string | undefined): void {
    this.#override(() => ({ title: title == null ? undefined : String(title) }))
  }

  /** Sets a route's breadcrumb until the path changes. `undefined` gives it back to the route. */
  setBreadcrumb(routeName: NameIn<App>, label: string | undefined): void {
    if (!get(this.#router).routes.some(({ name }) => name === routeName)) {
      throw new RouterError(
        'unknown-route',
        `No route is named "${routeName}". Give setBreadcrumb the name of a route, then its label.`,
      )
    }
    this.#override((old) => {
      const labels = new Map(old.labels)
      if (label == null) labels.delete(routeName)
      else labels.set(routeName, String(label))
      return { labels }
    })
  }

  /** Stops following the router, and gives the document its first title back. */
  destroy(): void {
    this.#isDestroyed = true
    for (const cleanUp of this.#cleanUps.splice(0)) cleanUp()
  }

  #override(change: (old: Overrides) => Partial<Overrides>): void {
    const view = get(this.#view)
    const old = overridesFor(view, get(this.#overrides))
    this.#overrides.set({ ...old, ...change(old), page: pageOf(view) })
  }
}
