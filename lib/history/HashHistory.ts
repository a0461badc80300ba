import { withoutHash } from '../url/appUrl.js'
import { BrowserHistory } from './BrowserHistory.js'
import type { HistoryMove } from './RouterHistory.js'

/** Keeps the URL after the `#`, so that any static host or a `file:` URL can serve the app. */
export class HashHistory extends BrowserHistory {
  /** The path and query as they were last read. */
  #route = '/'

  /** Only `#/...` is a route. A page that is opened at a plain `#x` is at that anchor of `/`. */
  override get url(): string {
    const { hash } = this.window.location
    const route = this.#hasFollowedAnchor ? this.#route : '/'
    const url = hash.startsWith('#/') ? hash.slice(1) : route + hash
    this.#route = withoutHash(url)
    return url
  }

  override href(url: string): string {
    const { URL: address, baseURI } = this.window.document
    const page = withoutHash(address)
    // A bare hash is read against the `<base>`, and in a `srcdoc` frame against the parent's page.
    return (withoutHash(baseURI) === page ? '#' : page + '#') + url
  }

  /** A plain `#x` link wipes the route from the address. This puts it back, ahead of the anchor. */
  override listen(listener: (move: HistoryMove) => void): () => void {
    const { history, document } = this.window
    let address = document.URL
    let { state } = history
    // Read now, so that the route is known when a link wipes it.
    void this.url
    return super.listen((move) => {
      // WebKit keeps the very same state through `location.replace`, where others drop it.
      const isSameEntry = move === 'pop' && history.state === state
      try {
        if (document.URL !== address && this.#isAtAnchor && (this.state == null || isSameEntry)) {
          const url = this.#route + this.window.location.hash
          // Not `replace`: to other listeners this is still the browser's own move.
          history.replaceState(this.state, '', new URL('#' + url, document.URL))
        }
      } catch {
        // The browser is refusing writes for now. After a link, `url` is right all the same.
      }
      void this.url
      address = document.URL
      state = history.state
      listener(move)
    })
  }

  /** The entry that the page was opened at has state by now, and may hold a sign-in's tokens. */
  get #hasFollowedAnchor(): boolean {
    return this.state == null && this.#isAtAnchor
  }

  get #isAtAnchor(): boolean {
    return /^[^#]*#(?!\/)/.test(this.window.location.href)
  }
}
