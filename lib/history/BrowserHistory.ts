import { withoutHash } from '../url/appUrl.js'
import { RouterError } from '../url/RouterError.js'
import { listenTo } from './listenTo.js'
import { RouterHistory, type HistoryMove } from './RouterHistory.js'

/** Browsers announce no `pushState`, so the histories of one window tell each other. */
const WRITE_EVENT = 'switchyard:write'

/** Whether HTML lets this page change no more of its address than the hash. */
export const hasFixedPath = ({ location, origin }: Window): boolean =>
  origin === 'null' || /^(?:file|about|blob|data):$/.test(location.protocol)

/** Keeps the URL in the address bar's path. The server must answer every path with the app. */
export class BrowserHistory extends RouterHistory {
  override readonly window: Window

  /** Drives the address of `window`. Throws where there is none, as on a server. */
  constructor(window: Window = globalThis.window) {
    super()
    if (!window) {
      throw new RouterError('invalid-option', 'There is no window here. Use a MemoryHistory.')
    }
    this.window = window
  }

  get origin(): string {
    const { protocol, host } = this.window.location
    return `${protocol}//${host}`
  }

  get url(): string {
    const { pathname, search, hash } = this.window.location
    return pathname + search + hash
  }

  get state(): unknown {
    return this.window.history.state
  }

  get length(): number {
    return this.window.history.length
  }

  push(url: string, state: unknown = null): void {
    this.#write('push', url, state)
  }

  replace(url: string | undefined, state: unknown = null): void {
    this.#write('replace', url, state)
  }

  go(delta: number): void {
    this.window.history.go(delta)
  }

  override href(url: string): string {
    const { URL: address, baseURI } = this.window.document
    if (baseURI === address || hasFixedPath(this.window)) return url
    // A path is read against the `<base>`, which may name another host, such as a CDN.
    return new URL(baseURI).origin === this.window.location.origin ? url : this.origin + url
  }

  listen(listener: (move: HistoryMove) => void): () => void {
    // The list may have changed while the page was in the back/forward cache.
    return listenTo(this.window, ['popstate', 'hashchange', 'pageshow', WRITE_EVENT], (event) =>
      listener((event as CustomEvent<HistoryMove>).detail || 'pop'),
    )
  }

  #write(move: 'push' | 'replace', url: string | undefined, state: unknown): void {
    const { history, document, CustomEvent } = this.window as typeof window
    let address: string | undefined
    try {
      // Made absolute, since a `<base>` would move it. The dot keeps `//x` from naming a host.
      address = url && new URL(this.href(url).replace(/^\//, '/./'), document.URL).href
      if (move === 'push') history.pushState(state, '', address)
      else history.replaceState(state, '', address)
    } catch (cause) {
      // A browser that only limits the rate of writes throws the very same `SecurityError`.
      const changesPath = !!url && withoutHash(address ?? '') !== withoutHash(document.URL)
      const isRefusal = !address || (cause as Error).name === 'SecurityError'
      if (!(changesPath && isRefusal && hasFixedPath(this.window))) throw cause
      throw new RouterError(
        'history-blocked',
        `The browser does not let this ${this.window.location.protocol} page go to ${url}. Give the router a HashHistory or a MemoryHistory.`,
        { cause },
      )
    }
    this.window.dispatchEvent(new CustomEvent(WRITE_EVENT, { detail: move }))
  }
}
