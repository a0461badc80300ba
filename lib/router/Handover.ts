import type { HistoryCursor } from '../history/HistoryCursor.js'

/** The routers on each window or memory history, from the oldest on. */
const peers = new WeakMap<object, Set<Handover>>()

/**
 * Hot reloading runs the module that makes a router again, and tells the old one nothing. What
 * gives it away is that its outlets go to the new one, and from then on it must not act.
 */
export class Handover {
  #state: 'headless' | 'shown' | 'vacated' | 'retired' = 'headless'
  /** Where the history was when it got its outlets. Each move or write gives a new object. */
  #shownAt: HistoryCursor['here'] | undefined
  readonly #cursor: HistoryCursor
  readonly #root: string
  readonly #router: { retire(): void; resume(): void }
  readonly #peers: Set<Handover>

  /** `root` is the `href` of the app's `/`. Routers with different ones are different apps. */
  constructor(cursor: HistoryCursor, root: string, router: { retire(): void; resume(): void }) {
    const address = cursor.history.window ?? cursor.history
    this.#cursor = cursor
    this.#root = root
    this.#router = router
    this.#peers = (peers.get(address) ?? new Set()).add(this)
    peers.set(address, this.#peers)
  }

  /** Retires the older routers of this app whose outlets have gone to a newer one. */
  update(hasOutlets: boolean): void {
    const before = this.#state
    if (hasOutlets === (before === 'shown') || !this.#peers.has(this)) return
    this.#state = hasOutlets ? 'shown' : 'vacated'
    if (hasOutlets) this.#shownAt = this.#cursor.here
    if (before === 'retired') this.#router.resume()

    // An app that hides its outlets on some page, long after another has shown its own, lives on.
    const sameApp = [...this.#peers].filter((peer) => peer.#root === this.#root)
    const successors = sameApp.filter(
      (one) => one.#state === 'shown' && one.#shownAt === one.#cursor.here,
    )
    const older = sameApp.slice(0, Math.max(sameApp.indexOf(successors.at(-1)!), 0))
    // Of two quick saves, the first may make a router that never gets to be shown.
    const first = older.findIndex((one) => one.#state === 'vacated')
    if (first >= 0) for (const one of older.slice(first)) one.#retire()
  }

  destroy(): void {
    this.#peers.delete(this)
  }

  #retire(): void {
    if (this.#state === 'shown' || this.#state === 'retired') return
    this.#state = 'retired'
    this.#router.retire()
  }
}
