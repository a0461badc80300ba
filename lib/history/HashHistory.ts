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
    return '#' + url
  }

  /** A plain `#x` link wipes the route from the address. This puts it back, ahead of the anchor. */
  override listen(listener: (move: HistoryMove) => void): () => void {
    const { history, document } = this.window
    let address = document.URL
    // Read now, so that the route is known when a link wipes it.
    void this.url
    return super.listen((move) => {
      const { url } = this
      try {
        if (this.#hasFollowedAnchor && document.URL !== address) {
          // Not `replace`: to other listeners this is still the browser's own move.
          history.replaceState(null, '', new URL('#' + url, document.URL))
        }
      } catch {
        // The browser is refusing writes for now. `url` is right all the same.
      }
      address = document.URL
      listener(move)
    })
  }

  /** The entry that the page was opened at has state by now, and may hold a sign-in's tokens. */
  get #hasFollowedAnchor(): boolean {
    return this.state == null && /^[^#]*#(?!\/)/.test(this.window.location.href)
  }
}
