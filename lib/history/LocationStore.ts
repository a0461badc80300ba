import { bound } from '../reactive/bound.js'
import { ReadableStore } from '../reactive/ReadableStore.js'
import { Store } from '../reactive/Store.js'
import { untrack } from '../reactive/untrack.js'
import { assertAppUrl } from '../url/appUrl.js'
import { RouterError } from '../url/RouterError.js'
import { historyOf } from './defaultHistory.js'
import { parseUrl } from './parseUrl.js'
import type { RouterHistory } from './RouterHistory.js'
import { storableState } from './storableState.js'

/** The parts of an address, named as on `window.location`. */
export type LocationParts = Readonly<
  Pick<
    URL,
    'href' | 'origin' | 'protocol' | 'host' | 'hostname' | 'port' | 'pathname' | 'search' | 'hash'
  >
>

function partsOf(history: RouterHistory): LocationParts {
  const url = new URL(history.origin + history.url)
  const { href, origin, protocol, host, hostname, port, pathname, search, hash } = url
  return { href, origin, protocol, host, hostname, port, pathname, search, hash }
}

/** Routing without routes: the address as a store. It and a router see each other's moves. */
export class LocationStore extends ReadableStore<LocationParts> {
  readonly #history: RouterHistory
  readonly #parts: Store<LocationParts>
  readonly #stopListening: () => void

  /** Follows `history`. The default is the address bar, or a list in memory where there is none. */
  constructor(history: RouterHistory = historyOf(globalThis.window)) {
    const parts = new Store(partsOf(history))
    super(parts)
    this.#parts = parts
    this.#history = history
    this.#stopListening = history.listen(() => this.reset())
  }

  /** Goes to `url`, which may be relative to the current one. With none, the address stays. */
  @bound
  goto(url?: string | URL, replace = false): void {
    if (replace) this.replaceState(null, '', url)
    else this.pushState(null, '', url)
  }

  /** Adds an entry, as `history.pushState` does. Browsers ignore the title. */
  @bound
  pushState(data: unknown, _title: string, url?: string | URL | null): void {
    this.#write('push', data, url)
  }

  /** Rewrites the current entry, as `history.replaceState` does. Browsers ignore the title. */
  @bound
  replaceState(data: unknown, _title: string, url?: string | URL | null): void {
    this.#write('replace', data, url)
  }

  /** Has the browser load `url`, on any origin, as `location.assign` does. With no window, `goto`. */
  @bound
  assign(url: string | URL): void {
    const { window } = this.#history
    if (!window) return this.goto(url)
    const target = parseUrl(url, window.document.baseURI)
    if (target.protocol === 'javascript:') {
      throw new RouterError('invalid-url', 'A javascript: URL is no place to go. Give an address.')
    }
    window.location.assign(target.href)
  }

  /** Has the browser load the page again, as `location.reload` does. With no window, nothing. */
  @bound
  reload(): void {
    this.#history.window?.location.reload()
  }

  /** Reads the address again, after a script that is not part of the kit has changed it. */
  @bound
  reset(): void {
    const parts = partsOf(this.#history)
    if (parts.href !== untrack(() => this.#parts.get()).href) this.#parts.set(parts)
  }

  /** Stops following the history. */
  destroy(): void {
    this.#stopListening()
  }

  #write(move: 'push' | 'replace', data: unknown, url?: string | URL | null): void {
    untrack(() => {
      const inApp = url == null ? this.#history.url : this.#resolve(String(url))
      this.#history[move](inApp, storableState(data))
    })
  }

  #resolve(url: string): string {
    const { origin, url: current } = this.#history
    const target = parseUrl(url, origin + current)
    if (`${target.protocol}//${target.host}` !== origin) {
      throw new RouterError(
        'invalid-url',
        `"${url.slice(0, 100)}" is not a URL on ${origin}. Leave the app with location.assign.`,
      )
    }
    const inApp = target.pathname.replace(/^\/+/, '/') + target.search + target.hash
    assertAppUrl(inApp)
    return inApp
  }
}
