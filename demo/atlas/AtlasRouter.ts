import { CollectionStore, Router, type LocationIn, type PendingNavigation } from 'svelte-switchyard'
import { cities } from './data/cities.js'
import { restoreEdits } from './data/edits.js'
import type { routes } from './routes.js'

type Routes = typeof routes

const MAX_RECENT = 5

export class AtlasRouter extends Router<Routes> {
  /** The ids of the cities that were opened last, newest first. */
  readonly recentCities = new CollectionStore<number>()
  #hasData = false

  /** Sends an error from outside a navigation the same way as the router's own. */
  report(error: unknown): void {
    this.handleError(error)
  }

  /**
   * Holds navigation until the data is in, so that no guard, load or view has to ask. Meanwhile
   * the `Viewport` shows its `loading` snippet, and after a failure its `error` snippet.
   */
  protected override async authorize(navigation: PendingNavigation<LocationIn<Routes>>) {
    if (!this.#hasData) {
      await cities.load()
      await restoreEdits()
      this.#hasData = true
    }
    return super.authorize(navigation)
  }

  protected override committed(location: LocationIn<Routes>): void {
    super.committed(location)
    if (location.name !== 'city') return
    const id = Number(location.params.id)
    if (!cities.has(id)) return
    this.recentCities.update((ids) => [...new Set([id, ...ids])].slice(0, MAX_RECENT))
  }
}
