import { withoutHash } from '../url/appUrl.js'
import { BrowserHistory } from './BrowserHistory.js'
import { listenTo } from './listenTo.js'
import type { HistoryMove } from './RouterHistory.js'

/** Keeps the URL after the `#`, so that any static host or a `file:` URL can serve the app. */
export class HashHistory extends BrowserHistory {
  /** The path and query as they were last seen, since a plain `#x` link wipes them. */
  #route = '/'

  /** Only `#/...` is a route. A page that is opened at a plain `#x` is at that anchor of `/`. */
  override get url(): string {
    return this.#noteRoute() + this.#anchor
  }

  override href(url: string): string {
    const { URL: address, baseURI } = this.window.document
    const page = withoutHash(address)
    // A bare hash is read against the `<base>`, and in a `srcdoc` frame against the parent's page.
    return (withoutHash(baseURI) === page ? '#' : page + '#') + url
  }

  /** After a plain `#x` link, this puts the route back in the address, ahead of the anchor. */
  override listen(listener: (move: HistoryMove) => void): () => void {
    const { history, document } = this.window
    const look = () => {
      this.#noteRoute()
      return { address: document.URL, state: history.state }
    }
    let last = look()

    const stopFollowing = super.listen((move) => {
      // WebKit keeps the very same state through `location.replace`, where others drop it.
      const isReplaced = move === 'pop' && history.state === last.state
      const isNewAnchor = document.URL !== last.address && this.#isAtPlainAnchor
      if (isNewAnchor && (this.state == null || isReplaced)) this.#restoreRoute()
      last = look()
      listener(move)
    })
    // A script may have changed the route unannounced, and this click may be about to wipe it.
    const stopWatching = listenTo(this.window, ['click'], () => this.#noteRoute(), {
      capture: true,
    })
    return () => {
      stopFollowing()
      stopWatching()
    }
  }

  get #isAtPlainAnchor(): boolean {
    return /^[^#]*#(?!\/)/.test(this.window.location.href)
  }

  /** The anchor with its `#`, whether it follows a route or stands alone. */
  get #anchor(): string {
    const { hash } = this.window.location
    return hash.startsWith('#/') ? hash.slice(1).replace(/^[^#]*/, '') : hash
  }

  #noteRoute(): string {
    const { hash } = this.window.location
    // The entry that the page was opened at has state by now, and may hold a sign-in's tokens.
    const isWiped = this.#isAtPlainAnchor && this.state == null
    if (hash.startsWith('#/')) this.#route = withoutHash(hash.slice(1))
    else if (!isWiped) this.#route = '/'
    return this.#route
  }

  #restoreRoute(): void {
    const { history, document } = this.window
    try {
      // Not `replace`: to other listeners this is still the browser's own move.
      history.replaceState(this.state, '', new URL('#' + this.#route + this.#anchor, document.URL))
    } catch {
      // The browser is refusing writes for now. After a link, `url` is right all the same.
    }
  }
}
