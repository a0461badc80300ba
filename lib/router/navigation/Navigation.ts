import { RouterError } from '../../url/RouterError.js'
import { isOpening, type Progress } from '../Scene.js'
import type { Destination } from '../table/Locator.js'
import type { Awaitable } from '../types/hooks.js'
import type { RouteLocation } from '../types/locations.js'
import type { NavigationOutcome, NavigationStatus } from '../types/navigation.js'
import { EntryWriter } from './EntryWriter.js'
import { isTarget } from './HookChain.js'
import { MAX_REDIRECTS, type Order, type Pipeline } from './Pipeline.js'

/**
 * One trip through the pipeline: match, leave hooks, hooks and guards, code and data, commit.
 * Only `pending` changes before the commit, and each wait is followed by a check for an abort.
 */
export class Navigation {
  readonly order: Order
  /** Set the moment that it ends. */
  outcome: NavigationOutcome | undefined
  /** Whether the app's own hooks, guards or loads may have run for it. */
  hasAsked = false
  readonly #pipeline: Pipeline
  readonly #writer: EntryWriter
  #onStop: (() => void) | undefined
  /** One for each URL that is tried, so that a redirect stops the loads that it makes pointless. */
  #attempt = new AbortController()
  #mayLeave: boolean
  #miss: RouteLocation | undefined

  constructor(pipeline: Pipeline, order: Order) {
    this.order = order
    this.#pipeline = pipeline
    this.#writer = new EntryWriter(pipeline, order)
    this.#mayLeave = order.kind === 'check' || isOpening(pipeline.stage.scene)
  }

  get hasCommitted(): boolean {
    return this.#writer.hasWritten
  }

  /** Resolves once it has ended and listeners know. A hook that hangs cannot outlast a `stop`. */
  run(): Promise<void> {
    return new Promise((resolve) => {
      this.#onStop = resolve
      if (this.outcome) resolve()
      else void this.#followRedirects().then(resolve)
    })
  }

  /** Ends it from outside, and leaves the router's value to the caller. */
  stop(status: NavigationStatus): void {
    if (this.outcome) return
    this.outcome = { status, location: this.#pipeline.stage.state.location }
    this.#onStop?.()
    this.#attempt.abort()
  }

  async #followRedirects(): Promise<void> {
    const trail: string[] = []
    let next: Destination | void = this.order.destination
    try {
      while (next) {
        if (trail.push(next.url) > MAX_REDIRECTS + 1) {
          throw new RouterError(
            'redirect-loop',
            `More than ${MAX_REDIRECTS} redirects: ${trail.join(' → ')}. Let one of these through.`,
          )
        }
        next = await this.#wait(this.#visit(next))
        if (next) this.#renewSignal()
      }
    } catch (error) {
      if (this.outcome) return
      this.#renewSignal()
      await this.#giveUp('failed', error)
      this.#pipeline.stage.report(error)
    }
  }

  /** Tries one URL, and returns the next if it redirects. */
  async #visit(destination: Destination): Promise<Destination | void> {
    const { locator, stage, leaveHooks, loader, emit, authorize } = this.#pipeline
    const { signal } = this.#attempt
    const locate = () => locator.locate(destination, this.#writer.referrerFor(destination))
    const { location, record, isMiss, forward } = locate()
    const { location: from, pending } = stage.state
    // Escapes do not make another page, and all that follows compares paths as text.
    const to = locator.isSame(location.path, from.path)
      ? { ...location, path: from.path }
      : location

    signal.throwIfAborted()
    // A subscriber that redirects would hear of a new `pending`, and redirect again without end.
    const isEcho = this.order.isInSameTurn && !this.hasAsked && pending?.url.href === to.url.href
    stage.update({ pending: isEcho ? Object.assign(pending, to) : to }, true)
    // The caller's own code finishes first, so that a later call in it wins before any hook runs.
    await this.#wait()
    this.hasAsked = true
    if (isMiss) this.#miss ??= to
    const forwarded = forward()
    if (forwarded) return forwarded
    emit('loading', to)

    if (!this.#mayLeave && to.path !== from.path) {
      this.#mayLeave = await this.#wait(leaveHooks.ask(from, to, signal))
      if (!this.#mayLeave) return this.#giveUp('cancelled')
    }

    signal.throwIfAborted()
    const answer = await this.#wait(authorize({ pendingRoute: to, location: from, signal }))
    // A hook may have added the very route that was missing.
    if (isMiss && locate().record !== record) {
      this.#miss = undefined
      return destination
    }
    if (isTarget(answer)) return locator.resolve(answer)
    if (answer !== true) return this.#deny(to)

    // The fallback has no params to tell one missing page from the next.
    const isNewMiss = isMiss && to.path !== from.path
    const shown = stage.scene.levels.slice(0, isNewMiss ? to.matched.length - 1 : undefined)
    const loading = loader.start(record?.chain ?? [], to, shown, !!this.order.reload, signal)
    if (loading.interim) await this.#commit(destination, to, loading.interim)

    const progress = await this.#wait(loading.result)
    if ('redirect' in progress) return locator.resolve(progress.redirect)
    if (loading.interim) stage.publish(() => this.#show(destination, to, progress))
    else await this.#commit(destination, to, progress)

    if (progress.status === 'failed') {
      this.#renewSignal()
      stage.report(progress.error)
    }
  }

  /** The one write: the history, then the store. */
  async #commit(destination: Destination, to: RouteLocation, progress: Progress): Promise<void> {
    const { stage, page, cursor, emit } = this.#pipeline
    const from = stage.scene
    let committed = to
    await this.#writer.write(destination, this.#attempt.signal, () => {
      const isRedirected = destination !== this.order.destination
      page?.arrive(this.order, from, to, cursor.home.key, isRedirected)
      committed = this.#show(destination, to, progress)
    })
    emit('updated', committed)

    const miss = this.#miss
    this.#miss = undefined
    if (miss && (isOpening(from) || miss.path !== from.location.path)) emit('notFound', miss)
  }

  #show({ isOutside }: Destination, to: RouteLocation, progress: Progress): RouteLocation {
    const { stage, locator, page } = this.#pipeline
    stage.show(to, progress, isOutside ? '' : locator.canonical(to.path))
    const { status, error } = progress
    if (status === 'loading') void page?.drawn()
    else this.#end(status === 'ready' ? 'done' : status, error)
    return stage.state.location
  }

  async #deny(to: RouteLocation): Promise<void> {
    const message = `A hook or a guard refused ${to.path}. Have it return a target to redirect.`
    await this.#giveUp('cancelled', new RouterError('denied', message))
    this.#pipeline.emit('denied', to)
  }

  /** Ends with no commit. The old view stays, unless it is the very one that did not pass. */
  async #giveUp(status: 'cancelled' | 'failed', error?: unknown): Promise<void> {
    const { stage, cursor } = this.#pipeline
    if (cursor.isAway) {
      await this.#writer.revert(this.#attempt.signal).catch((e) => this.outcome ?? stage.report(e))
    }
    if (this.outcome) return
    stage.publish(() => {
      if (this.order.kind === 'check' || this.hasCommitted) stage.withdraw(error)
      else if (status === 'failed') stage.update({ error })
      this.#end(status, error)
    })
  }

  #end(status: NavigationStatus, error: unknown): void {
    const { stage } = this.#pipeline
    this.outcome = { status, location: stage.state.location }
    if (status === 'failed') this.outcome.error = error
    stage.update({ pending: null }, false)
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
