import { parseUrl } from './parseUrl.js'
import { RouterHistory, type HistoryMove } from './RouterHistory.js'

const ANY_ORIGIN = 'http://localhost'

/** Keeps the URL in memory: for servers, tests, and apps that are embedded in another's page. */
export class MemoryHistory extends RouterHistory {
  readonly #origin: string
  readonly #entries: { url: string; state: unknown }[]
  readonly #listeners = new Set<{ listener: (move: HistoryMove) => void }>()
  #index = 0

  /** Starts at `url`: a path, such as a request's, or a whole URL. */
  constructor(url: string | URL = '/') {
    super()
    // A request for `//x` is for a path, and must not be read as a host.
    const start = parseUrl(String(url)[0] === '/' ? ANY_ORIGIN + url : url, ANY_ORIGIN)
    this.#origin = `${start.protocol}//${start.host}`
    this.#entries = [{ url: start.pathname + start.search + start.hash, state: null }]
  }

  get origin(): string {
    return this.#origin
  }

  get url(): string {
    return this.#entries[this.#index]!.url
  }

  get state(): unknown {
    return this.#entries[this.#index]!.state
  }

  get length(): number {
    return this.#entries.length
  }

  push(url: string, state: unknown = null): void {
    this.#entries.splice(++this.#index, Infinity, { url, state })
    this.#tell('push')
  }

  replace(url = this.url, state: unknown = null): void {
    this.#entries[this.#index] = { url, state }
    this.#tell('replace')
  }

  go(delta: number): void {
    if (!delta || !this.#entries[this.#index + delta]) return
    this.#index += delta
    this.#tell('pop')
  }

  listen(listener: (move: HistoryMove) => void): () => void {
    const subscription = { listener }
    this.#listeners.add(subscription)
    return () => void this.#listeners.delete(subscription)
  }

  #tell(move: HistoryMove): void {
    for (const { listener } of this.#listeners) listener(move)
  }
}
