import { RouterError } from '../../url/RouterError.js'
import type { ModalPlan } from '../modal/ModalPlan.js'
import { matchesNear, pageOf, type Progress } from '../Snapshot.js'
import type { Destination, Located } from '../table/Locator.js'
import type { Awaitable, HookAnswer } from '../types/hooks.js'
import type { RouteLocation } from '../types/locations.js'
import type { NavigationOutcome, NavigationStatus } from '../types/navigation.js'
import { Departure } from './Departure.js'
import { EntryWriter } from './EntryWriter.js'
import { isTarget } from './HookChain.js'
import { isDeparture, MAX_REDIRECTS, type NavigationRequest, type Pipeline } from './Pipeline.js'

/** The phases in their usual order. A redirect goes back to `matching`. */
export type Phase =
  /** No code of the app has run for it, but for subscribers. */
  | 'scheduled'
  | 'matching'
  /** The leave hooks are being asked. */
  | 'leaving'
  /** The beforePush hooks and the guards are being asked. */
  | 'guarding'
  | 'loading'
  /** The history is being written. With a `loading` view, it comes ahead of `loading`. */
  | 'committing'
  /** It will not commit, and the history is being put back. */
  | 'reverting'
  /** It has its outcome, and listeners are being told. */
  | 'ended'
  | 'rendering'
  | 'finished'

/**
 * One trip through the pipeline. Only `pending` changes before the commit, and each wait is
 * followed by a check for an abort.
 */
export class Navigation {
  phase: Phase = 'scheduled'
  /** Set the moment that it ends. */
  outcome: NavigationOutcome | undefined
  readonly #pipeline: Pipeline
  readonly #request: NavigationRequest
  readonly #writer: EntryWriter
  readonly #departure: Departure
  /** Set if the page is to stay, behind a modal. */
  readonly #modal: ModalPlan | undefined
  readonly #onPhase: () => void
  #onStop: (() => void) | undefined
  /** One for each URL that is tried, so that a redirect stops the loads that it makes pointless. */
  #attempt = new AbortController()
  /** The revalidations that its answers and data take account of. */
  #epoch: number
  /** The URL that matched no route, if that is what led it here. */
  #miss: RouteLocation | undefined

  constructor(pipeline: Pipeline, request: NavigationRequest, onPhase: () => void) {
    this.#pipeline = pipeline
    this.#request = request
    this.#onPhase = onPhase
    this.#writer = new EntryWriter(pipeline, request)
    this.#epoch = pipeline.revalidations.epoch
    this.#departure = new Departure(pipeline, request)
    this.#modal = pipeline.modals?.plan(request)
  }

  /**
   * Resolves once it has ended and listeners know. A hook that hangs cannot outlast a `stop`.
   * `announced` is the `pending` of a navigation that it has replaced while that was `scheduled`.
   */
  run(announced: RouteLocation | null): Promise<void> {
    return new Promise((resolve) => {
      this.#onStop = resolve
      if (this.outcome) resolve()
      else void this.#followRedirects(announced).then(resolve)
    })
  }

  /** Waits until Svelte has drawn what it has come to. */
  async render(): Promise<NavigationOutcome> {
    this.phase = 'rendering'
    await this.#pipeline.page?.rendered()
    this.phase = 'finished'
    return this.outcome!
  }

  /** Ends it from outside, and leaves the router's value to the caller. */
  stop(status: NavigationStatus): void {
    if (this.outcome) return
    this.outcome = { status, location: this.#pipeline.publisher.state.location }
    this.phase = 'ended'
    this.#onStop?.()
    this.#attempt.abort()
  }

  async #followRedirects(announced: RouteLocation | null): Promise<void> {
    const trail: string[] = []
    const request = this.#request
    let next: Destination | void = this.#pipeline.modals?.redirect(request) ?? request.destination
    try {
      while (next) {
        if (trail.push(next.url) > MAX_REDIRECTS + 1) {
          throw new RouterError(
            'redirect-loop',
            `More than ${MAX_REDIRECTS} redirects: ${trail.join(' → ')}. Let one of these through.`,
          )
        }
        next = await this.#wait(this.#try(next, announced))
        if (next) this.#renewSignal()
        announced = null
      }
    } catch (error) {
      if (this.outcome) return
      this.#renewSignal()
      // A listener to that abort may have started another navigation.
      if (!this.outcome) await this.#revert('failed', error)
      this.#pipeline.publisher.report(error)
    }
  }

  /** Takes one URL through the phases, and returns the next if it redirects. */
  async #try(destination: Destination, announced: RouteLocation | null) {
    const { locator, publisher, emit } = this.#pipeline
    const from = publisher.state.location
    const located = this.#locate(destination)
    const { location: to, record, isMiss } = located

    this.#attempt.signal.throwIfAborted()
    // A subscriber that redirects would hear of a new `pending`, and redirect again without end.
    const isAnnounced = announced?.url.href === to.url.href
    publisher.update({ pending: isAnnounced ? Object.assign(announced, to) : to })
    // The caller's own code finishes first, so that a later call in it wins before any hook runs.
    await this.#wait()

    this.#enter('matching')
    if (isMiss) this.#miss ??= to
    const redirected = located.redirect()
    if (redirected) return redirected
    emit('loading', to)

    if (this.#departure.mustAsk(to) && !(await this.#leave(to))) return this.#revert('cancelled')

    const answer = await this.#guard(from, to)
    if (to.background && !this.#modal!.isOn) return destination
    // A hook may have added the very route that was missing.
    if (isMiss && this.#locate(destination).record !== record) {
      this.#miss = undefined
      return destination
    }
    if (isTarget(answer)) return locator.resolveFrom(to, answer)
    return answer === true ? this.#load(destination, located) : this.#deny(to)
  }

  #locate(destination: Destination): Located {
    const { locator, publisher } = this.#pipeline
    const { snapshot } = publisher
    const found = locator.locate(destination, this.#writer.referrerFor(destination))
    const located = this.#modal?.place(found) ?? found
    const { path } = (located.location.background ? snapshot : pageOf(snapshot)).location
    // Escapes do not make another page, and all that follows compares paths as text.
    if (!locator.isSame(located.location.path, path)) return located
    return { ...located, location: { ...located.location, path } }
  }

  async #leave(to: RouteLocation): Promise<boolean> {
    this.#enter('leaving')
    return await this.#wait(this.#departure.ask(to, this.#attempt.signal))
  }

  async #guard(location: RouteLocation, pendingRoute: RouteLocation): Promise<HookAnswer> {
    const { authorize, revalidations } = this.#pipeline
    const { signal } = this.#attempt
    this.#enter('guarding')
    for (;;) {
      const background = pendingRoute.background && this.#modal!.check(this.#epoch, signal)
      if (background && !(await this.#wait(background))) return false
      const answer = await this.#wait(
        authorize({ pendingRoute, location, signal, isPreload: false }),
      )
      // A revalidation was asked for meanwhile. Asking again here spares the loads a second run.
      const isOutdated = answer === true && this.#epoch < revalidations.epoch
      if (!isOutdated || !revalidations.mayRepeat()) return answer
      this.#epoch = revalidations.epoch
    }
  }

  async #load(destination: Destination, located: Located): Promise<Destination | void> {
    const { locator, publisher, loader, preloader } = this.#pipeline
    const { location: to } = located
    const { signal } = this.#attempt
    this.#enter('loading')
    const preloaded = preloader.take(to, signal)
    const shown = matchesNear(publisher.snapshot, this.#modal?.backgroundOf(to))
    const { meanwhile, result } = loader.start(located, shown, this.#epoch, signal, preloaded)
    if (meanwhile) {
      await this.#commit(destination, to, meanwhile)
      this.#enter('loading')
    }

    const progress = await this.#wait(result)
    if (progress.status === 'redirected') return locator.resolveFrom(to, progress.target)
    if (meanwhile) publisher.publish(() => this.#show(destination, to, progress))
    else await this.#commit(destination, to, progress)

    if (progress.status === 'failed') {
      this.#renewSignal()
      publisher.report(progress.error)
    }
  }

  /** The one write: the history, then the store. */
  async #commit(destination: Destination, to: RouteLocation, progress: Progress): Promise<void> {
    const { publisher, page, cursor, emit } = this.#pipeline
    const from = publisher.snapshot
    let committed = to
    this.#enter('committing')
    const background = to.background && this.#modal!.entry
    await this.#writer.write(destination, background, this.#attempt.signal, () => {
      const isRedirected = destination !== this.#request.destination
      const { key } = background ?? cursor.home
      page?.arrive({ request: this.#request, from, to, isRedirected }, key)
      committed = this.#show(destination, to, progress)
    })
    emit('updated', committed)

    const miss = this.#miss
    this.#miss = undefined
    const isNews = from.status === 'initial' || miss?.path !== from.location.path
    if (miss && isNews) emit('notFound', miss)
  }

  #show({ isOutside }: Destination, to: RouteLocation, progress: Progress): RouteLocation {
    const { publisher, locator, page } = this.#pipeline
    locator.remember(to)
    publisher.activePath.set(isOutside ? '' : locator.canonical(to.path))
    publisher.show(to, progress, this.#request.cause, this.#modal?.backgroundOf(to))
    if (progress.status === 'loading') void page?.rendered()
    else {
      this.#pipeline.revalidations.serve(this.#epoch)
      if (progress.status === 'failed') this.#end('failed', progress.error)
      else this.#end('done')
    }
    return publisher.state.location
  }

  async #deny(to: RouteLocation): Promise<void> {
    const message = `A hook or a guard refused ${to.path}. Have it return a target to redirect.`
    await this.#revert('cancelled', new RouterError('denied', message))
    this.#pipeline.emit('denied', to)
  }

  /** Ends with no commit. The old view stays, unless it is the very one that did not pass. */
  async #revert(status: 'cancelled' | 'failed', error?: unknown): Promise<void> {
    const { publisher, cursor, revalidations } = this.#pipeline
    this.#enter('reverting')
    if (cursor.isAway) {
      const report = (failure: unknown) => this.outcome ?? publisher.report(failure)
      await this.#writer.revert(this.#attempt.signal).catch(report)
    }
    if (this.outcome) return
    publisher.publish(() => {
      if (!isDeparture(this.#request) || this.#writer.hasWritten) {
        const background = this.#modal?.survivorOf(publisher.state.location, this.#epoch)
        revalidations.serve(this.#epoch)
        publisher.withdraw(error, this.#request.cause, background)
      } else if (status === 'failed') publisher.update({ error })
      this.#end(status, error)
    })
  }

  #end(status: NavigationStatus, error?: unknown): void {
    const { publisher } = this.#pipeline
    this.outcome = { status, location: publisher.state.location }
    if (status === 'failed') this.outcome.error = error
    this.phase = 'ended'
    publisher.update({ pending: null })
  }

  /** The app's code may have stopped it since the last wait, and then it must not go on. */
  #enter(phase: Phase): void {
    this.#attempt.signal.throwIfAborted()
    this.phase = phase
    this.#onPhase()
  }

  #renewSignal(): void {
    const abandoned = this.#attempt
    this.#attempt = new AbortController()
    abandoned.abort()
  }

  async #wait<T>(work?: Awaitable<T>): Promise<T> {
    const result = await work
    this.#attempt.signal.throwIfAborted()
    return result as T
  }
}
