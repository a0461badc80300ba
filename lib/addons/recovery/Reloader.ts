import { get } from 'svelte/store'
import type { RouteLocation, Router } from '../../router/index.js'
import { formatUrl } from '../../url/index.js'

/** One reload, as the next page will remember it. */
interface Reload {
  at: number
  /** What failed to load, and where, if that was the reason. */
  chunk?: string
  /** The path that a navigation could not reach for want of that chunk. */
  path?: string | undefined
}

const STORAGE_KEY = 'switchyard:reloads'
const REMEMBERED = 100
/** Equals no failure, and still counts as a reload for a chunk while it is recent. */
const SOLVED = 'solved'
/** How long a page may take to go. If it is still here after that, the user has chosen to stay. */
const LEAVING_TIME = 3000

/** Reloads the page, but only when it can leave the next page a record that stops a loop. */
export class Reloader {
  readonly #router: Router
  readonly #limit: number
  readonly #span: number
  #leftAt = -Infinity

  constructor(router: Router, limit: number, span: number) {
    this.#router = router
    this.#limit = Math.min(limit, REMEMBERED)
    this.#span = span
  }

  get isLeaving(): boolean {
    return Date.now() - this.#leftAt < LEAVING_TIME
  }

  restart(): boolean {
    const isAllowed = (past: Reload[]) =>
      past.filter((reload) => !reload.chunk && this.#isRecent(reload)).length < this.#limit
    if (!this.#record({ at: Date.now() }, isAllowed)) return false
    location.reload()
    return true
  }

  /** Loads the app anew at `to`, unless that has been tried for this failure, or only just now. */
  fetchNewCode(error: Error, to: RouteLocation, hasFailedNavigation: boolean): boolean {
    // Offline, the chunk may well be there, and a reload would swap the app for an error page.
    if (globalThis.navigator?.onLine === false) return false
    const chunk = `${to.path} ${error.message}`.slice(0, 500)
    const isAllowed = (past: Reload[]) =>
      !past.some((reload) => reload.chunk === chunk || (reload.chunk && this.#isRecent(reload)))
    const path = hasFailedNavigation ? to.path : undefined
    if (!this.#record({ at: Date.now(), chunk, path }, isAllowed)) return false
    this.#open(to)
    return true
  }

  /**
   * A page has opened at `path`, so the reloads that were made to reach it have helped. WebKit's
   * message names no file, and the next deploy's failure would otherwise pass for the same one.
   */
  noteArrival(path: string): void {
    try {
      const storage = window.sessionStorage
      const past = parseReloads(storage.getItem(STORAGE_KEY))
      if (!past.some((reload) => reload.path === path)) return
      const solve = (reload: Reload) =>
        reload.path === path ? { at: reload.at, chunk: SOLVED } : reload
      storage.setItem(STORAGE_KEY, JSON.stringify(past.map(solve)))
    } catch {
      // With no storage, nothing has been reloaded.
    }
  }

  #open(to: RouteLocation): void {
    const addressOf = ({ url }: RouteLocation) =>
      new URL(this.#router.href(formatUrl(url)), location.href)
    const [here, there] = [addressOf(get(this.#router).location), addressOf(to)]
    // A router on a MemoryHistory has URLs that mean nothing to the server.
    if (there.href === here.href || here.pathname !== location.pathname) return location.reload()
    if (there.pathname !== here.pathname || there.search !== here.search) {
      return location.assign(there)
    }
    // Going to another hash would load nothing.
    history.pushState(null, '', there)
    location.reload()
  }

  #isRecent({ at }: Reload): boolean {
    return Date.now() - at < this.#span
  }

  #record(reload: Reload, isAllowed: (past: Reload[]) => boolean): boolean {
    try {
      const storage = window.sessionStorage
      const past = parseReloads(storage.getItem(STORAGE_KEY))
      if (!isAllowed(past)) return false
      const text = JSON.stringify([...past, reload].slice(-REMEMBERED))
      storage.setItem(STORAGE_KEY, text)
      // Some web views have a storage that keeps nothing.
      if (storage.getItem(STORAGE_KEY) !== text) return false
    } catch {
      return false
    }
    this.#leftAt = reload.at
    return true
  }
}

function parseReloads(text: string | null): Reload[] {
  try {
    return (JSON.parse(text ?? '[]') as Reload[]).filter(({ at }) => typeof at === 'number')
  } catch {
    return []
  }
}
