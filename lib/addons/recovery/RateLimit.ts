/** Allows something at most `limit` times in any `span` milliseconds. */
export class RateLimit {
  readonly #limit: number
  readonly #span: number
  #times: number[] = []

  constructor(limit: number, span: number) {
    this.#limit = limit
    this.#span = span
  }

  /** Uses one turn, if there is one left. */
  take(): boolean {
    const now = Date.now()
    this.#times = this.#times.filter((time) => now - time < this.#span)
    if (this.#times.length >= this.#limit) return false
    this.#times.push(now)
    return true
  }
}
