import { BrowserHistory } from './BrowserHistory.js'
import type { HistoryMove } from './RouterHistory.js'

/** Keeps the URL after the `#`, so that any static host or a `file:` URL can serve the app. */
export class HashHistory extends BrowserHistory {
  /** Only `#/...` is a route. A page that is opened at a plain `#x` is at that anchor of `/`. */
  override get url(): string {
    const { hash } = this.window.location
    return hash.startsWith('#/') ? hash.slice(1) : '/' + hash
  }

  override href(url: string): string {
    return '#' + url
  }

  /** A plain `#x` link wipes the route from the address. This puts it back, ahead of the anchor. */
  override listen(listener: (move: HistoryMove) => void): () => void {
    const { location } = this.window
    // Left as it is when the user comes back to it: it may hold a sign-in's tokens.
    const opening = location.href
    let route = this.url

    return super.listen((move) => {
      const isPlainAnchor = /^[^#]*#(?!\/)/.test(location.href)
      if (move === 'pop' && isPlainAnchor && !(location.href === opening && this.state)) {
        // Not `replace`: to other listeners this is still the browser's own move.
        const address = `${location.href.split('#')[0]}#${route.split('#')[0]}${location.hash || '#'}`
        this.window.history.replaceState(this.state, '', address)
      }
      route = this.url
      listener(move)
    })
  }
}
