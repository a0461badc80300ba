import { get } from 'svelte/store'
import { closestOf, focusedIn, type DocumentOrShadow } from '../../dom/flatTree.js'
import { focusInPlace } from '../../dom/focusInPlace.js'
import { noteTitle, type MountedView, type RouterInternals } from '../../router/renderer.js'

/** What a view had of the document's, and cannot take with it as it is hidden. */
interface Bookmark {
  /** Weak, since in a layout it may belong to a child that is destroyed first. */
  focus: WeakRef<HTMLElement> | undefined
  title: () => string
  path: string
}

/** Gives a view that is shown again its focus and its title. */
export class Bookmarks {
  readonly #router: RouterInternals
  readonly #byView = new WeakMap<MountedView, Bookmark>()
  /** The document's title as the last page was left. */
  #lastTitle: string | undefined

  constructor(router: RouterInternals) {
    this.#router = router
  }

  /** Call it as the user leaves a page, while that is still on screen. */
  note(view: MountedView, element: Element): void {
    this.#lastTitle = element.ownerDocument.title
    // Both are then a modal's, and what was noted as that opened stands.
    if (get(this.#router.commits).background) return
    const focused = focusIn(element)
    this.#byView.set(view, {
      focus: focused && new WeakRef(focused),
      title: noteTitle(this.#router, element.ownerDocument),
      path: view.snapshot.location.path,
    })
  }

  restore(view: MountedView, element: HTMLElement): void {
    const { cause, location } = this.#router.snapshots.current
    const { focus, title, path } = this.#byView.get(view) ?? {}
    if (path !== location.path) return

    // `<svelte:head>` sets a title only once. One that the app has set for this visit stands.
    const document = element.ownerDocument
    if (document.title === this.#lastTitle) document.title = title!()
    const focused = focus?.deref()
    // A layout is shown ahead of its child, which then tries for itself.
    const isReachable = focused?.isConnected && !closestOf(focused, '[data-hidden-view]')
    if (cause === 'traverse' && isReachable) focusInPlace(focused)
  }
}

function focusIn(element: Element): HTMLElement | undefined {
  const root = element.getRootNode() as DocumentOrShadow
  return element.contains(root.activeElement) ? focusedIn(root) : undefined
}
