import type { EntryRef } from '../../history/entries.js'
import { formatUrl } from '../../url/index.js'
import type { Pipeline } from '../navigation/Pipeline.js'
import { recheck } from '../navigation/recheck.js'
import { pageOf, snapshotOf, type Background, type Snapshot } from '../Snapshot.js'
import { sharedLevels } from '../table/levels.js'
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
    const { publisher } = this.#pipeline
    const { location: old, matches } = this.#page
    const found = this.#locate(old)
    const located = { ...found, location: { ...found.location, path: old.path } }
    try {
      const progress = await recheck(this.#pipeline, located, matches, epoch, signal)
      if (progress?.status === 'failed') publisher.report(progress.error)
      return progress && snapshotOf(located.location, progress, 'revalidate', old)
    } catch (error) {
      if (!signal.aborted) publisher.report(error)
      return undefined
    }
  }

  #sharedLevels(location: RouteLocation): number {
    return sharedLevels(this.#locate(this.#page.location), this.#locate(location))
  }

  #locate({ url, state, referrer }: RouteLocation): Located {
    return this.#pipeline.locator.locate({ url: formatUrl(url), state }, referrer)
  }
}
