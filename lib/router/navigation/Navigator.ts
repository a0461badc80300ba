import { RouterError } from '../../url/RouterError.js'
import { isUnfinished } from '../Snapshot.js'
import type { Destination } from '../table/Locator.js'
import type { NavigateOptions, NavigationOutcome } from '../types/navigation.js'
import { LoopGuard } from './LoopGuard.js'
import { Navigation } from './Navigation.js'
import { MAX_REDIRECTS, type NavigationRequest, type Pipeline } from './Pipeline.js'
import { revalidateInPlace } from './revalidateInPlace.js'

type Outcome = Promise<NavigationOutcome>

/** A promise of an outcome that is not under way yet. */
class Deferred {
  resolve!: (outcome: NavigationOutcome | Outcome) => void
  readonly promise: Outcome = new Promise((resolve) => (this.resolve = resolve))
}

/** Decides which navigation runs: a newer one supersedes an older, and a revalidation waits. */
export class Navigator {
  readonly #pipeline: Pipeline
  readonly #loopGuard = new LoopGuard()
  readonly #first = new Deferred()
  /** A `retired` router has lost its outlets to a newer one, and acts only when it is told to. */
  #status: 'new' | 'active' | 'retired' | 'destroyed' = 'new'
  #latest: Navigation | undefined
  /** For those who have asked for a revalidation during a navigation. */
  #queued: Deferred | undefined
  /** Stops the revalidation that runs beside a navigation which is `leaving`. */
  #inPlace: AbortController | undefined
  #hasNewRoutes = false

  constructor(pipeline: Pipeline) {
    this.#pipeline = pipeline
    // A promise, since fake timers in an app's tests also hold back queueMicrotask.
    void Promise.resolve().then(() => {
      if (this.#status === 'new') void this.#stay('initial')
    })
  }

  get ready(): Outcome {
    return this.#first.promise
  }

  get isRetired(): boolean {
    return this.#status === 'retired'
  }

  visit(destination: Destination, options?: NavigateOptions): Outcome {
    if (this.#status === 'destroyed') {
      throw new RouterError('destroyed', 'This router has been destroyed. Create a new one.')
    }
    const { phase = 'finished', outcome } = this.#latest ?? {}
    if (phase === 'finished') this.#loopGuard.reset()
    else if (phase !== 'scheduled') this.#loopGuard.count(destination.url, !outcome)
    this.#pipeline.cursor.sync()
    return this.#run({ ...options, cause: 'visit', destination })
  }

  /** Follows a move of the history that the router did not make. */
  follow(): void {
    const { cursor, locator } = this.#pipeline
    const { here, home } = cursor
    if (this.isRetired) return void (cursor.home = here)
    // The browser gives an anchor's entry no state, but the page still has its own.
    const state = cursor.isAtAnchor ? (here.state ?? home.state) : here.state
    void this.#run({ cause: 'traverse', destination: locator.fromAddress(here.url, state) })
  }

  revalidate(): Outcome {
    if (this.#status === 'destroyed') return Promise.resolve(this.#unchanged('cancelled'))
    this.#outdate()
    if (this.#status === 'new') return this.ready
    if (this.#isBusy) {
      this.#revalidateWhileLeaving()
      return (this.#queued ??= new Deferred()).promise
    }
    this.#pipeline.revalidations.rest()
    return this.#stay('revalidate')
  }

  /** Revalidates, as soon as it may, if the current URL has come to mean another route. */
  routesChanged(): void {
    if (this.#status !== 'active') return
    if (this.#isBusy) this.#hasNewRoutes = true
    else if (this.#meansAnotherRoute()) void this.revalidate()
  }

  /** Drops a navigation that the back/forward cache has frozen, which may never be answered. */
  thaw(): void {
    if (this.#isBusy) void this.#stay('restore')
  }

  retire(): void {
    const { cursor, publisher, page } = this.#pipeline
    this.#halt('retired')
    cursor.home = cursor.here
    page?.retire()
    publisher.update({ pending: null })
  }

  /** Catches up with the address, and with whatever else has changed during retirement. */
  resume(): void {
    this.#status = 'active'
    this.#outdate()
    if (!this.#isBusy) void this.#stay('restore')
  }

  destroy(): void {
    this.#halt('destroyed')
    this.#pipeline.publisher.close()
  }

  get #isBusy(): boolean {
    const { phase = 'finished' } = this.#latest ?? {}
    return phase !== 'rendering' && phase !== 'finished'
  }

  /** The entry that the page is on. */
  get #home(): Destination {
    const { cursor, locator } = this.#pipeline
    return locator.fromAddress(cursor.home.url, cursor.home.state)
  }

  #stay(cause: 'initial' | 'revalidate' | 'restore'): Outcome {
    this.#pipeline.cursor.sync()
    return this.#run({ cause, destination: this.#home })
  }

  async #run(request: NavigationRequest): Outcome {
    const previous = this.#latest
    const { pending } = this.#pipeline.publisher.state
    const announced = previous?.phase === 'scheduled' ? pending : null
    const navigation = new Navigation(this.#pipeline, request, () => this.#revalidateWhileLeaving())
    this.#latest = navigation
    if (this.#status === 'new') this.#status = 'active'
    this.#inPlace?.abort()
    previous?.stop('superseded')

    await navigation.run(announced)
    const rendered = navigation.render()
    if (navigation === this.#latest) this.#followUp(rendered)
    return rendered
  }

  /** Starts the revalidation that is owed once a navigation has ended, if there is one. */
  #followUp(rendered: Outcome): void {
    const { publisher, revalidations } = this.#pipeline
    // It may have cut short a first load or a `loading` view, and put nothing in their place.
    const isWhole = !isUnfinished(publisher.snapshot)
    if (isWhole) this.#first.resolve(rendered)
    if (this.#hasNewRoutes && this.#meansAnotherRoute()) this.#outdate()
    const queued = this.#queued
    this.#queued = undefined
    this.#hasNewRoutes = false

    let outcome: NavigationOutcome | Outcome = rendered
    if (isWhole && !revalidations.isDue) revalidations.rest()
    else outcome = revalidations.mayRepeat() ? this.#stay('revalidate') : this.#stopRevalidating()
    queued?.resolve(outcome)
  }

  /** A leave hook may wait on the user without end, and a sign-out cannot wait with it. */
  #revalidateWhileLeaving(): void {
    const { revalidations } = this.#pipeline
    this.#inPlace?.abort()
    this.#inPlace = undefined
    if (this.#latest?.phase !== 'leaving' || !revalidations.isDue) return

    const { signal } = (this.#inPlace = new AbortController())
    // Most hooks answer at once, and then the navigation itself serves the revalidation.
    setTimeout(async () => {
      if (signal.aborted || !revalidations.mayRepeat()) return
      const mayStay = await revalidateInPlace(this.#pipeline, this.#home, signal).catch(() => false)
      if (signal.aborted) return
      // The page that the hook asks about has to go, and so the question goes too.
      if (!mayStay) return void this.#stay('revalidate')
      revalidations.rest()
      this.#queued?.resolve(this.#unchanged('done'))
      this.#inPlace = this.#queued = undefined
    })
  }

  #outdate(): void {
    this.#pipeline.revalidations.request()
    this.#pipeline.preloader.clear()
  }

  #meansAnotherRoute(): boolean {
    const { publisher, locator } = this.#pipeline
    const { status, location } = publisher.snapshot
    // A first load that was refused has no name to compare.
    const hasRoute = status === 'ready' || (status === 'failed' && !!location.name)
    return hasRoute && locator.locate(this.#home).location.name !== location.name
  }

  #stopRevalidating(): NavigationOutcome {
    const { publisher, revalidations } = this.#pipeline
    const { snapshot } = publisher
    const error = new RouterError(
      'redirect-loop',
      `${snapshot.location.path} was revalidated ${MAX_REDIRECTS} times in a row. A hook, guard or load must not change a store in revalidateOn each time.`,
    )
    revalidations.serve(revalidations.epoch)
    revalidations.rest()
    if (isUnfinished(snapshot)) publisher.publish(() => publisher.withdraw(error, 'revalidate'))
    else publisher.update({ error })
    const outcome = { ...this.#unchanged('failed'), error }
    this.#first.resolve(outcome)
    publisher.report(error)
    return outcome
  }

  #halt(status: 'retired' | 'destroyed'): void {
    const navigation = this.#latest
    this.#status = status
    this.#latest = undefined
    this.#inPlace?.abort()
    navigation?.stop('cancelled')
    this.#first.resolve(this.#unchanged('cancelled'))
    this.#queued?.resolve(this.#unchanged('cancelled'))
    this.#queued = undefined
  }

  #unchanged(status: NavigationOutcome['status']): NavigationOutcome {
    return { status, location: this.#pipeline.publisher.state.location }
  }
}
