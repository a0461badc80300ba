import { bound } from '../../reactive/bound.js'
import { ReadableStore } from '../../reactive/index.js'
import { warnOnce } from '../../reactive/warnOnce.js'
import type { Breadcrumb, Router } from '../../router/index.js'
import { internals } from '../../router/renderer.js'
import { assertRoute, assertRouter, isRecord } from '../shared/checks.js'
import { distinct } from '../shared/distinct.js'
import { breadcrumbsOf, titleOf } from './describePage.js'
import { Overrides } from './Overrides.js'
import { nextPage, type ShownPage } from './ShownPage.js'
import { isEqual } from '../shared/plainData.js'
import type { NameIn } from '../shared/types.js'

/** The value of a `PageMeta`. */
export interface PageMetaState {
  /** That of the innermost route that has one, or else the one that the document began with. */
  readonly title: string
  /** From the outermost route in. Each `path` is a URL inside the app. */
  readonly breadcrumbs: readonly Breadcrumb[]
}

const TITLE = 'title'

/** A store of the title and the breadcrumbs of the matched routes. It sets `document.title`. */
export class PageMeta<App extends Router = Router> extends ReadableStore<PageMetaState> {
  readonly #router: Router
  readonly #titles: Overrides<string>
  readonly #breadcrumbs: Overrides<Partial<Breadcrumb>>
  readonly #cleanUps: (() => void)[]
  #isDestroyed = false

  /** Starts following `router`. The document's present title stands in where no route has one. */
  constructor(router: App) {
    assertRouter(router, 'A PageMeta')
    const { document } = globalThis as Partial<typeof globalThis>
    const plainTitle = document?.title ?? ''
    const page = distinct<ShownPage>((last) =>
      this.#isDestroyed ? last! : nextPage(router.current, last),
    )
    const titles = new Overrides<string>(router, page)
    const breadcrumbs = new Overrides<Partial<Breadcrumb>>(router, page)
    const state = distinct<PageMetaState>((last) => {
      const shown = page.get()
      const isOpen = shown.status !== 'denied'
      const next = {
        title: titles.get(TITLE) ?? (isOpen ? titleOf(shown) : undefined) ?? plainTitle,
        breadcrumbs: isOpen ? breadcrumbsOf(shown, breadcrumbs, router) : [],
      }
      return isEqual(next, last) ? last! : next
    })
    super(state)

    this.#router = router
    this.#titles = titles
    this.#breadcrumbs = breadcrumbs
    this.#cleanUps = [page.subscribe(() => [titles, breadcrumbs].forEach((each) => each.prune()))]
    if (document) {
      const show = (title: string) => {
        document.title = title
        // The document has tidied its spaces.
        internals.get(router)!.metaTitle = document.title
      }
      this.#cleanUps.push(
        state.subscribe(({ title }) => show(title)),
        () => show(plainTitle),
      )
    }
  }

  /** Sets the title until the path changes. `undefined` gives it back to the routes. */
  @bound
  setTitle(title: string | undefined): void {
    this.#titles.set(TITLE, this.#textOf(title, 'setTitle'))
  }

  /**
   * Sets a route's breadcrumb until the path changes: its label, or its `{ label, path }`.
   * `undefined` gives it back to the route.
   */
  @bound
  setBreadcrumb(
    routeName: NameIn<App>,
    breadcrumb: string | Partial<Breadcrumb> | undefined,
  ): void {
    assertRoute(this.#router, routeName, 'Give setBreadcrumb the name of a route, then its label.')
    const isWhole = isRecord(breadcrumb) && ('label' in breadcrumb || 'path' in breadcrumb)
    const given = isWhole ? breadcrumb : { label: breadcrumb, path: undefined }
    const [label, path] = [given.label, given.path].map((text) =>
      this.#textOf(text, 'setBreadcrumb'),
    )
    this.#breadcrumbs.set(routeName, {
      ...(label !== undefined && { label }),
      ...(path && { path }),
    })
  }

  /** Stops following the router, and gives the document its first title back. */
  destroy(): void {
    this.#isDestroyed = true
    for (const cleanUp of this.#cleanUps.splice(0)) cleanUp()
  }

  #textOf(value: unknown, method: string): string | undefined {
    if (value == null) return undefined
    const text = String(value)
    if (typeof value === 'string' || !text.startsWith('[object ')) return text
    warnOnce(this, `${method} ignores ${text}. Give it text, and await a promise first.`)
    return undefined
  }
}
