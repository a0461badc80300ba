const FIRST_RETRY_MS = 250
const LAST_RETRY_MS = 30_000

/** Runs rounds of work with the database one at a time, and again later after a failure. */
export class Rounds {
  readonly #run: () => Promise<void>
  #last: Promise<void>
  /** Whether the last round has yet to start, so that more changes can join it. */
  #isQueued = false
  #retryMs = FIRST_RETRY_MS
  #retryTimer: ReturnType<typeof setTimeout> | undefined

  /** The first round waits for `after`. Neither that nor `run` ever rejects. */
  constructor(run: () => Promise<void>, after = Promise.resolve()) {
    this.#run = run
    this.#last = after
  }

  /** Resolves when all rounds so far have ended. */
  get idle(): Promise<void> {
    return this.#last
  }

  /** Resolves when a round that starts after this call has ended. */
  queue(): Promise<void> {
    if (this.#isQueued) return this.#last
    this.#isQueued = true
    return (this.#last = this.#last.then(() => {
      this.#isQueued = false
      this.cancelRetry()
      return this.#run()
    }))
  }

  retryLater(): void {
    this.#retryTimer = setTimeout(() => this.queue(), this.#retryMs)
    this.#retryMs = Math.min(2 * this.#retryMs, LAST_RETRY_MS)
  }

  cancelRetry(): void {
    clearTimeout(this.#retryTimer)
  }

  succeeded(): void {
    this.#retryMs = FIRST_RETRY_MS
  }
}
