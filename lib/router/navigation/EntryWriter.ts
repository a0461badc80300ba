import { fieldsOf, type EntryRef } from '../../history/entries.js'
import { RouterError } from '../../url/RouterError.js'
import type { Destination } from '../table/Locator.js'
import type { RouteReferrer } from '../types/locations.js'
import type { NavigationRequest, Pipeline } from './Pipeline.js'

// Browsers refuse history writes for up to 30 seconds after a burst of them. The last state of a
// search box is worth that wait, but a click that took effect so late would be a surprise.
const RETRY_INTERVAL = 250
const PUSH_PATIENCE = 3000
const REPLACE_PATIENCE = 35_000

/** Decides what one navigation does to the history, and does it. */
export class EntryWriter {
  /** Whether the history has the navigation's URL, which comes early with a `loading` view. */
  hasWritten = false
  readonly #pipeline: Pipeline
  readonly #request: NavigationRequest

  constructor(pipeline: Pipeline, request: NavigationRequest) {
    this.#pipeline = pipeline
    this.#request = request
  }

  referrerFor(destination: Destination): RouteReferrer | null {
    const { cursor, publisher } = this.#pipeline
    const entry = this.#request.cause === 'traverse' ? cursor.here : cursor.home
    const isNewEntry = this.#adds(destination) || (entry !== cursor.home && entry.isForeign)
    if (!isNewEntry) return (entry.referrer as RouteReferrer | undefined) ?? null
    const { name, path, params, urlQuery } = publisher.state.location
    return publisher.snapshot.status === 'initial' ? null : { name, path, params, urlQuery }
  }

  /**
   * Writes the entry and calls `show` in one batch. While the browser refuses, neither happens.
   * `background` is the entry of the page that a modal is over.
   */
  write(
    destination: Destination,
    background: EntryRef | undefined,
    signal: AbortSignal,
    show: () => void,
  ): Promise<void> {
    const { cursor, publisher } = this.#pipeline
    const patience = this.#adds(destination) ? PUSH_PATIENCE : REPLACE_PATIENCE
    return persevere(patience, signal, async () => {
      // It may have overtaken a Back, whose entry the user has never seen.
      if (this.#request.cause !== 'traverse' && cursor.isAway && !(await cursor.goHome(signal)))
        return false
      signal.throwIfAborted()
      let isWritten = false
      publisher.publish(() => {
        isWritten = this.#tryWrite(destination, background)
        this.hasWritten ||= isWritten
        if (isWritten) show()
      })
      return isWritten
    })
  }

  /** Undoes a move of the history that the page did not follow. */
  revert(signal: AbortSignal): Promise<void> {
    return persevere(REPLACE_PATIENCE, signal, () => this.#pipeline.cursor.goHome(signal))
  }

  #tryWrite(destination: Destination, background: EntryRef | undefined): boolean {
    const { cursor, locator } = this.#pipeline
    const referrer = this.referrerFor(destination)
    const fields = fieldsOf({ state: destination.state, referrer, background })
    if (this.#request.cause === 'visit' || destination !== this.#request.destination) {
      return cursor.write(locator.addressOf(destination), fields, !this.#adds(destination))
    }
    const { here } = cursor
    cursor.home = here
    if (here.isForeign) cursor.write(here.url, fields, true)
    return true
  }

  #adds({ url }: Destination): boolean {
    const { locator, cursor } = this.#pipeline
    const { cause, replace } = this.#request
    if (cause !== 'visit' || replace || this.hasWritten) return false
    const home = locator.fromAddress(cursor.home.url)
    return home.isOutside || !locator.isSame(url, home.url)
  }
}

async function persevere(
  patience: number,
  signal: AbortSignal,
  attempt: () => Promise<boolean>,
): Promise<void> {
  for (let waited = 0; !(await attempt()); waited += RETRY_INTERVAL) {
    if (waited >= patience) {
      throw new RouterError(
        'history-blocked',
        'The browser refuses to change its history. Navigate less often.',
      )
    }
    await new Promise((resolve) => setTimeout(resolve, RETRY_INTERVAL))
    signal.throwIfAborted()
  }
}
