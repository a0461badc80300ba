import { get } from 'svelte/store'
import { closestOf, type DocumentOrShadow } from '../../dom/flatTree.js'
import { focusInPlace } from '../../dom/focusInPlace.js'
import type { Router } from '../../router/index.js'
import { internals, type MountedView } from '../../router/renderer.js'

/** What a view had of the document's, and cannot take with it as it is hidden. */
interface Bookmark {
  /** Weak, since in a layout it may belong to a child that is destroyed first. */
  focus: WeakRef<HTMLElement> | undefined
  title: string
  path: string
}

/** Gives a view that is shown again its focus and its title. */
export class Bookmarks {
  readonly #router: Router
  readonly #byView = new WeakMap<MountedView, Bookmark>()
  /** The document's title as the last page was left. */
  #lastTitle: string | undefined

  constructor(router: Router) {
    this.#router = router
  }

  /** Call it as the user leaves a page, while that is still on screen. */
  note(view: MountedView, element: Element): void {
    const { title } = element.ownerDocument
    this.#lastTitle = title
    // Both are then a modal's, and what was noted as that opened stands.
    if (get(internals.get(this.#router)!.commits).background) return
    const focused = focusIn(element)
    this.#byView.set(view, {
      focus: focused && new WeakRef(focused),
      title,
      path: view.snapshot.location.path,
    })
  }

  restore(view: MountedView, element: HTMLElement): void {
    const { cause, location } = internals.get(this.#router)!.snapshots.current
    const { focus, title, path } = this.#byView.get(view) ?? {}
    if (path !== location.path) return

    // `<svelte:head>` sets a title only once. One that the app has set for this visit stands.
    const document = element.ownerDocument
    if (document.title === this.#lastTitle) document.title = title!
    const focused = focus?.deref()
    // A layout is shown ahead of its child, which then tries for itself.
    const isReachable = focused?.isConnected && !closestOf(focused, '[data-hidden-view]')
    if (cause === 'traverse' && isReachable) focusInPlace(focused)
  }
}

function focusIn(element: Element): HTMLElement | undefined {
  let focused = (element.getRootNode() as DocumentOrShadow).activeElement
  if (!element.contains(focused)) return undefined
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement
  return focused as HTMLElement
}
