// Browsers refuse history writes past about 100 in 10 seconds, and then no link works either.
// These allow 70 in that time, which leaves room for the rest of the app.
const BURST = 30
const INTERVAL = 250

/** Lets a burst of history writes through at once, and spaces out those that follow. */
export class Throttle {
  /** When the writes so far would have ended, had they come one in each interval. */
  #paidAt = 0

  /** Milliseconds until the next write may go. */
  get delay(): number {
    return Math.max(0, this.#paidAt - performance.now() - (BURST - 1) * INTERVAL)
  }

  count(): void {
    this.#paidAt = Math.max(this.#paidAt, performance.now()) + INTERVAL
  }
}
