import type { EntryRef } from '../../history/entries.js'
import { formatUrl } from '../../url/index.js'
import type { Pipeline } from '../navigation/Pipeline.js'
import { pageOf, snapshotOf, type Background, type Snapshot } from '../Snapshot.js'
import type { Located } from '../table/Locator.js'
import type { RouteLocation } from '../types/locations.js'
import { pageEntry } from './pageEntry.js'

/** What a revalidation has made of the page behind the modal. */
type Verdict =
  { kind: 'unchecked' } | { kind: 'allowed'; epoch: number; page: Snapshot } | { kind: 'refused' }

/** Sees to the background of one modal navigation, across its redirects. */
export class ModalPlan {
  readonly #pipeline: Pipeline
  readonly #hasOutlet: () => boolean
  #verdict: Verdict = { kind: 'unchecked' }

  constructor(pipeline: Pipeline, hasOutlet: () => boolean) {
    this.#pipeline = pipeline
    this.#hasOutlet = hasOutlet
  }

  /** Once it is not, the navigation goes on as one to a full page. */
  get isOn(): boolean {
    return this.#verdict.kind !== 'refused' && this.#page.status !== 'loading' && this.#hasOutlet()
  }

  /** The entry that closing the modal leads to. */
  get entry(): EntryRef {
    return pageEntry(this.#pipeline)
  }

  /** Gives a location its background, unless a dialog would have no level of it to show. */
  place(located: Located): Located {
    const { location } = located
    if (!this.isOn || this.#sharedLevels(location) === location.matched.length) return located
    return { ...located, location: { ...location, background: this.#page.location } }
  }

  /** Runs the background's hooks, guards and loads, if a revalidation is due. Returns `isOn`. */
  async check(epoch: number, signal: AbortSignal): Promise<boolean> {
    if (this.isOn && !this.#isCheckedFor(epoch)) {
      const page = await this.#revalidate(epoch, signal)
      this.#verdict = page ? { kind: 'allowed', epoch, page } : { kind: 'refused' }
    }
    return this.isOn
  }

  /** What is to be behind a location that `place` has given a background. */
  backgroundOf(location: RouteLocation): Background | undefined {
    return location.background && { page: this.#page, shared: this.#sharedLevels(location) }
  }

  /** What may stay behind a modal that is taken away: only a page that has passed by itself. */
  survivorOf(location: RouteLocation, epoch: number): Background | undefined {
    return this.isOn && this.#isCheckedFor(epoch) ? this.backgroundOf(location) : undefined
  }

  get #page(): Snapshot {
    const { snapshot } = this.#pipeline.publisher
    // A redirect may have led to a full page, whose `loading` view has taken the old one's place.
    const isReplaced = !snapshot.background && snapshot.status === 'loading'
    return this.#verdict.kind === 'allowed' && !isReplaced ? this.#verdict.page : pageOf(snapshot)
  }

  #isCheckedFor(epoch: number): boolean {
    const verdict = this.#verdict
    return (
      !this.#pipeline.revalidations.isDue || (verdict.kind === 'allowed' && verdict.epoch >= epoch)
    )
  }

  /** The page with fresh data, unless it is refused or sent elsewhere. */
  async #revalidate(epoch: number, signal: AbortSignal): Promise<Snapshot | undefined> {
    const { publisher, loader, authorize } = this.#pipeline
    const { location: old, matches } = this.#page
    const located = this.#locate(old)
    const pendingRoute = { ...located.location, path: old.path }
    try {
      if (located.redirect()) return undefined
      const { location } = publisher.state
      const answer = await authorize({ pendingRoute, location, signal, isPreload: false })
      if (answer !== true || signal.aborted) return undefined
    } catch (error) {
      if (!signal.aborted) publisher.report(error)
      return undefined
    }

    const progress = await loader.start(located, matches, epoch, signal).result
    if (progress.status === 'redirected' || signal.aborted) return undefined
    if (progress.status === 'failed') publisher.report(progress.error)
    return snapshotOf(pendingRoute, progress, 'revalidate', old)
  }

  /** How many of the outermost levels have the same route and params as the page's. */
  #sharedLevels({ matched, params }: RouteLocation): number {
    const page = this.#page.location
    const isEqual = (name: string) =>
      JSON.stringify(params[name]) === JSON.stringify(page.params[name])
    const chain = this.#locate(page).record?.chain ?? []
    const firstOwn = chain.findIndex(
      ({ name, patterns }, depth) =>
        name !== matched[depth]?.name || !patterns.every(({ names }) => names.every(isEqual)),
    )
    return firstOwn < 0 ? chain.length : firstOwn
  }

  #locate({ url, state, referrer }: RouteLocation): Located {
    return this.#pipeline.locator.locate({ url: formatUrl(url), state }, referrer)
  }
}
