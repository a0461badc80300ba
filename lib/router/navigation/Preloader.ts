import type { Destination, Located } from '../table/Locator.js'
import type { AnyTarget, RouteLocation } from '../types/locations.js'
import { MAX_REDIRECTS, type Pipeline } from './Pipeline.js'
import type { Loads } from './ViewLoader.js'

/** How long after it was asked for a preload is good. */
const LIFETIME = 5000

interface Preload {
  controller: AbortController
  expiry: ReturnType<typeof setTimeout>
  /** Timers stand still while a device sleeps, and the clock does not. */
  expiresAt: number
  done?: Promise<void>
  /** Set once the guards have passed. */
  loads?: Loads
}

type Needs = Pick<Pipeline, 'locator' | 'publisher' | 'loader' | 'revalidations' | 'authorize'>

/** Fetches code and data ahead of a navigation, and keeps the data for that navigation to take. */
export class Preloader {
  /** By URL. */
  readonly #preloads = new Map<string, Preload>()
  readonly #pipeline: Needs
  readonly #window: Window | null | undefined

  constructor(pipeline: Needs, window: Window | null | undefined) {
    this.#pipeline = pipeline
    this.#window = window
  }

  /** Rejects only for a mistake in `target`. Any other failure waits for the visit. */
  async preload(target: AnyTarget, withData: boolean): Promise<void> {
    const destination = this.#pipeline.locator.resolve(target)
    await Promise.allSettled([this.#fetch(destination, withData)])
  }

  /** Hands the loads for a location over to the navigation that has `signal`, once. */
  take(location: RouteLocation, signal: AbortSignal): Loads | undefined {
    if (!this.#preloads.size) return undefined
    const url = this.#urlOf(location)
    const preload = this.#find(url)
    // One that is still with its guards would only run the loads a second time.
    if (!preload?.loads) return void this.#drop(url)
    clearTimeout(preload.expiry)
    this.#preloads.delete(url)
    signal.addEventListener('abort', () => preload.controller.abort())
    return preload.loads
  }

  clear(): void {
    for (const url of [...this.#preloads.keys()]) this.#drop(url)
  }

  async #fetch(destination: Destination, withData: boolean): Promise<void> {
    const { locator, loader } = this.#pipeline
    let located = locator.locate(destination)
    for (let left = MAX_REDIRECTS, next; left-- && (next = located.redirect());) {
      located = locator.locate(next)
    }
    const code = located.record?.chain.map((record) => loader.fetchCode(record)) ?? []
    await Promise.allSettled([...code, withData && this.#preloadData(located)])
  }

  #preloadData(located: Located): Promise<void> | undefined {
    const { isClosed, state } = this.#pipeline.publisher
    const url = this.#urlOf(located.location)
    const browser = this.#window?.navigator as { connection?: { saveData?: boolean } } | undefined
    const isUnderWay = state.pending && this.#urlOf(state.pending) === url
    if (isClosed || isUnderWay || browser?.connection?.saveData) return

    let preload = this.#find(url)
    if (!preload) {
      const expiry = setTimeout(() => this.#drop(url), LIFETIME)
      preload = { controller: new AbortController(), expiry, expiresAt: Date.now() + LIFETIME }
      this.#preloads.set(url, preload)
      preload.done = this.#run(url, preload, located)
    }
    return preload.done
  }

  async #run(url: string, preload: Preload, located: Located): Promise<void> {
    const { publisher, loader, revalidations, authorize } = this.#pipeline
    const { signal } = preload.controller
    const { location } = publisher.state
    try {
      const pendingRoute = located.location
      const answer = await authorize({ pendingRoute, location, signal, isPreload: true })
      if (answer === true && !signal.aborted) {
        const { matches } = publisher.snapshot
        const { loads, result } = loader.start(located, matches, revalidations.epoch, signal)
        preload.loads = loads
        // The page that is on screen needs no loads, and that must not stand for a later preload.
        if ((await result).status !== 'failed' && loads.size) return
      }
    } catch {
      // The visit will ask again, and report it.
    }
    if (this.#preloads.get(url) === preload) this.#drop(url)
  }

  #find(url: string): Preload | undefined {
    if (Date.now() > (this.#preloads.get(url)?.expiresAt ?? Infinity)) this.#drop(url)
    return this.#preloads.get(url)
  }

  #drop(url: string): void {
    const preload = this.#preloads.get(url)
    this.#preloads.delete(url)
    clearTimeout(preload?.expiry)
    preload?.controller.abort()
  }

  /** One spelling of all that a `load` depends on. */
  #urlOf({ path, url }: RouteLocation): string {
    return this.#pipeline.locator.canonical(path) + url.search
  }
}
