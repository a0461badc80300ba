import { noteTitle, type RouterInternals, type Snapshot } from '../../router/renderer.js'

/** Gives the page its title back when a modal closes, since `<svelte:head>` sets one only once. */
export class PageTitle {
  readonly stop: () => void
  readonly #router: RouterInternals
  readonly #document: Document
  /** Set while a modal is open. */
  #page: { path: string; title: () => string; isRetitled: boolean } | undefined
  #titleAtCommit = ''

  constructor(router: RouterInternals, dialog: Element) {
    this.#router = router
    this.#document = dialog.ownerDocument
    // This is ahead of the app's effects, so a title that one of those sets stands.
    this.stop = router.commits.subscribe((commit) => this.#follow(commit))
  }

  /** Call it once a modal is drawn. If that has set no title, the page's is still in place. */
  check(): void {
    if (this.#page && this.#document.title !== this.#titleAtCommit) this.#page.isRetitled = true
  }

  #follow({ location: { path, background } }: Snapshot): void {
    const document = this.#document
    if (background) {
      const title = noteTitle(this.#router, document)
      this.#page ??= { path: background.path, title, isRetitled: false }
      this.#titleAtCommit = document.title
    } else {
      if (this.#page?.isRetitled && this.#page.path === path) document.title = this.#page.title()
      this.#page = undefined
    }
  }
}
