import { withoutHash } from '../../url/appUrl.js'
import { RouterError } from '../../url/RouterError.js'
import type { Destination } from '../table/Locator.js'
import type { NavigateOptions, NavigationOutcome } from '../types/navigation.js'
import { LoopGuard } from './LoopGuard.js'
import { Navigation } from './Navigation.js'
import { MAX_REDIRECTS, type Order, type Pipeline } from './Pipeline.js'

/** A promise of an outcome that is not under way yet. */
class Deferred {
  resolve!: (outcome: NavigationOutcome | Promise<NavigationOutcome>) => void
  readonly promise = new Promise<NavigationOutcome>((resolve) => (this.resolve = resolve))
}

/** Decides which navigation runs: a newer one supersedes an older, and a revalidation waits. */
export class Navigator {
  readonly #pipeline: Pipeline
  readonly #loopGuard = new LoopGuard()
  readonly #first = new Deferred()
  /** The navigation that is under way, or that has ended and is yet to be followed up. */
  #current: Navigation | undefined
  /** The latest navigation, until it has been drawn. */
  #undrawn: Navigation | undefined
  #queued: Deferred | undefined
  /** Revalidations that have followed each other with no rest. */
  #reruns = 0
  #hasStarted = false
  #hasNewRoutes = false
  #isDestroyed = false

  constructor(pipeline: Pipeline) {
    this.#pipeline = pipeline
    // A promise, since fake timers in an app's tests also hold back queueMicrotask.
    void Promise.resolve().then(() => {
      if (!this.#hasStarted) void this.#check()
    })
  }

  get ready(): Promise<NavigationOutcome> {
    return this.#first.promise
  }

  visit(destination: Destination, options?: NavigateOptions): Promise<NavigationOutcome> {
    if (this.#isDestroyed) {
      throw new RouterError('destroyed', 'This router has been destroyed. Create a new one.')
    }
    const last = this.#undrawn
    if (last?.hasAsked) this.#loopGuard.count(destination.url, !last.outcome)
    else if (!last) this.#loopGuard.reset()
    return this.#run({ ...options, kind: 'visit', destination })
  }

  /** Follows a move of the history that the router did not make. */
  follow(): void {
    const { cursor, locator } = this.#pipeline
    const { here, home } = cursor
    // A plain `#x` link makes an entry with no state, but the page and its state are as they were.
    const isAnchor = here.isForeign && withoutHash(here.url) === withoutHash(home.url)
    const state = isAnchor ? (here.state ?? home.state) : here.state
    void this.#run({ kind: 'pop', destination: locator.fromAddress(here.url, state) })
  }

  revalidate(): Promise<NavigationOutcome> {
    if (this.#isDestroyed) return Promise.resolve(this.#unchanged('cancelled'))
    if (!this.#hasStarted) return this.ready
    const { promise } = (this.#queued ??= new Deferred())
    this.#runQueued()
    return promise
  }

  /** Revalidates, as soon as it may, if the current URL has come to mean another route. */
  routesChanged(): void {
    this.#hasNewRoutes = this.#hasStarted
    this.#runQueued()
  }

  /** Drops a navigation that the back/forward cache has frozen, which may never be answered. */
  thaw(): void {
    if (this.#current) void this.#check()
  }

  destroy(): void {
    this.#isDestroyed = this.#hasStarted = true
    this.#current?.stop('cancelled')
    this.#pipeline.stage.close()
    for (const waiting of [this.#first, this.#queued])
      waiting?.resolve(this.#unchanged('cancelled'))
  }

  async #run(order: Order): Promise<NavigationOutcome> {
    const previous = this.#current
    // A revalidation that does not get to commit is still owed.
    order.reload ||= previous?.order.reload && !previous.outcome
    order.isInSameTurn = previous && !previous.hasAsked
    const navigation = (this.#current = this.#undrawn = new Navigation(this.#pipeline, order))
    this.#hasStarted = true
    previous?.stop('superseded')

    await navigation.run()
    const { stage, page } = this.#pipeline
    const drawn = Promise.resolve(page?.drawn()).then(() => {
      if (navigation === this.#undrawn) this.#undrawn = undefined
      return navigation.outcome!
    })
    if (navigation !== this.#current) return drawn
    this.#current = undefined

    const isUnfinished = stage.scene.status === 'loading'
    if (!isUnfinished) this.#first.resolve(drawn)
    // It had cut short a first load, a `loading` view or a revalidation, and put nothing in place.
    if (order.kind !== 'check' && !navigation.hasCommitted && (order.reload || isUnfinished)) {
      this.#queued ??= new Deferred()
    }
    this.#runQueued(true)
    return drawn
  }

  #runQueued(isInARow?: boolean): void {
    if (this.#current || this.#isDestroyed) return
    const { stage, locator } = this.#pipeline
    const { scene } = stage
    // A first load that was refused has no name to compare.
    const hasRoute = scene.status === 'ready' || (scene.status === 'failed' && scene.location.name)
    if (this.#hasNewRoutes && hasRoute) {
      const { name } = locator.locate(this.#destination).location
      if (name !== scene.location.name) this.#queued ??= new Deferred()
    }
    const queued = this.#queued
    this.#queued = undefined
    this.#hasNewRoutes = false
    this.#reruns = queued && isInARow ? this.#reruns + 1 : 0
    queued?.resolve(this.#reruns > MAX_REDIRECTS ? this.#failOnReruns() : this.#check(true))
  }

  #failOnReruns(): NavigationOutcome {
    const { stage } = this.#pipeline
    const { status, location } = stage.scene
    const error = new RouterError(
      'redirect-loop',
      `${location.path} was revalidated ${MAX_REDIRECTS} times in a row. A hook, guard or load must not change a store in revalidateOn each time.`,
    )
    stage.publish(() => (status === 'loading' ? stage.withdraw(error) : stage.update({ error })))
    const outcome = { ...this.#unchanged('failed'), error }
    this.#first.resolve(outcome)
    this.#reruns = 0
    stage.report(error)
    return outcome
  }

  /** The entry that the page is on. */
  get #destination(): Destination {
    const { cursor, locator } = this.#pipeline
    return locator.fromAddress(cursor.home.url, cursor.home.state)
  }

  #check(reload?: boolean): Promise<NavigationOutcome> {
    return this.#run({ kind: 'check', destination: this.#destination, reload })
  }

  #unchanged(status: NavigationOutcome['status']): NavigationOutcome {
    return { status, location: this.#pipeline.stage.state.location }
  }
}
