import type { Keeper, OutletReport } from './renderer.js'
import { pageOf, type Snapshot } from './Snapshot.js'
import type { RouteLocation } from './types/locations.js'

/** What a router knows of its mounted outlets, and so of how far a commit has been drawn. */
export class Outlets {
  keeper: Keeper | undefined
  readonly #reports = new Map<object, OutletReport>()
  readonly #listeners = new Set<() => void>()
  readonly #snapshot: () => Snapshot

  constructor(snapshot: () => Snapshot) {
    this.#snapshot = snapshot
  }

  get all(): OutletReport[] {
    return [...this.#reports.values()]
  }

  get isEmpty(): boolean {
    return !this.#reports.size
  }

  /** Whether views may use `await`. */
  get isAsync(): boolean {
    return this.all.some(({ isAsync }) => isAsync)
  }

  /** Whether some of the old page is still to be seen. */
  get isSwapping(): boolean {
    return this.#some('swapping')
  }

  /** Where views may `await`, nothing is known to be ready until it is in the DOM. */
  get isLoading(): boolean {
    return this.isAsync && this.#some('swapping', 'awaiting')
  }

  set(outlet: object, report: OutletReport | undefined): void {
    if (report) this.#reports.set(outlet, report)
    else this.#reports.delete(outlet)
    // Svelte is drawing: other outlets are yet to report, and listeners may want to write state.
    void Promise.resolve().then(() => this.#listeners.forEach((listener) => listener()))
  }

  onChange(listener: () => void): () => void {
    this.#listeners.add(listener)
    return () => void this.#listeners.delete(listener)
  }

  /** Passes `arrival` on once no view is being awaited, or the router has moved on from there. */
  async after<T extends { location: RouteLocation }>(arrival: T | Promise<T>): Promise<T> {
    const result = await arrival
    const isThere = () => this.#snapshot().location === result.location
    while (this.isAsync && isThere() && this.#some('awaiting')) await this.nextChange()
    return result
  }

  nextChange(): Promise<void> {
    return new Promise((resolve) => {
      const stop = this.onChange(() => (stop(), resolve()))
    })
  }

  /** Whether an outlet is in one of `phases`, or has yet to draw the latest commit at all. */
  #some(...phases: OutletReport['phase'][]): boolean {
    const latest = this.#snapshot()
    return this.all.some(({ phase, parent, layer, location: drawn }) => {
      const { location, status, background } = layer === 'modal' ? latest : pageOf(latest)
      const isOld = layer === 'modal' && !background ? !!drawn.background : drawn !== location
      // A layout that is leaving, or is hidden behind a `loading` view, keeps its child as it was.
      const isBehind = isOld && !(parent && status === 'loading')
      return (isBehind || phases.includes(phase)) && (!parent || parent.status === 'shown')
    })
  }
}
