import { EntryMap, MAX_ENTRIES } from '../../history/EntryMap.js'

/** Left and top by scroller: `document`, `main`, or a `data-scroll-key` after a `#`. */
export type ScrollPositions = [scroller: string, left: number, top: number][]

const STORAGE_KEY = 'switchyard:scroll:1'

/** Scroll positions by history entry. They outlive a reload in session storage, if there is any. */
export class ScrollMemory {
  readonly #window: Window | undefined
  readonly #entries: EntryMap<ScrollPositions>

  constructor(window: Window | undefined) {
    this.#window = window
    this.#entries = new EntryMap(this.#load())
  }

  get(key: string): ScrollPositions | undefined {
    return this.#entries.get(key)
  }

  set(key: string, positions: ScrollPositions): void {
    this.#entries.set(key, positions)
  }

  /** Returns whether storage took them. */
  store(): boolean {
    // Another page in this tab may have stored its own entries since.
    const merged = [...this.#load()].filter(([key]) => !this.#entries.has(key))
    const text = JSON.stringify([...merged, ...this.#entries].slice(-MAX_ENTRIES))
    try {
      this.#window!.sessionStorage.setItem(STORAGE_KEY, text)
      return true
    } catch {
      return false
    }
  }

  #load(): Map<string, ScrollPositions> {
    try {
      const stored = JSON.parse(this.#window!.sessionStorage.getItem(STORAGE_KEY)!)
      return new Map(stored.filter(([, all]: [string, unknown[]]) => all.every(Array.isArray)))
    } catch {
      return new Map()
    }
  }
}
