import { RouterError } from '../url/RouterError.js'
import { listenTo } from './listenTo.js'
import { RouterHistory, type HistoryMove } from './RouterHistory.js'

/** Browsers announce no `pushState`, so the histories of one window tell each other. */
const WRITE_EVENT = 'switchyard:write'

/** Keeps the URL in the address bar's path. The server must answer every path with the app. */
export class BrowserHistory extends RouterHistory {
  override readonly window: Window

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

  listen(listener: (move: HistoryMove) => void): () => void {
    // The list may have changed while the page was in the back/forward cache.
    return listenTo(this.window, ['popstate', 'hashchange', 'pageshow', WRITE_EVENT], (event) =>
      listener((event as CustomEvent<HistoryMove>).detail || 'pop'),
    )
  }

  #write(move: 'push' | 'replace', url: string | undefined, state: unknown): void {
    const { history, document, CustomEvent } = this.window as typeof window
    // Made absolute, since a `<base>` would move it. The dot keeps `//x` from naming a host.
    const address = url && new URL(this.href(url).replace(/^\//, '/./'), document.URL).href
    history[`${move}State`](state, '', address)
    this.window.dispatchEvent(new CustomEvent(WRITE_EVENT, { detail: move }))
  }
}
