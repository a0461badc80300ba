import { RouterError } from '../../url/RouterError.js'
import type { Destination } from '../table/Locator.js'
import type { NavigateOptions, NavigationOutcome } from '../types/navigation.js'
import { Navigation } from './Navigation.js'
import { MAX_REDIRECTS, type Order, type Pipeline } from './Pipeline.js'

/** A promise of an outcome that is not under way yet. */
class Deferred {
  resolve!: (outcome: NavigationOutcome | Promise<NavigationOutcome>) => void
  readonly promise = new Promise<NavigationOutcome>((resolve) => (this.resolve = resolve))
}

const withoutHash = (url: string) => url.split('#')[0]

/** Decides which navigation runs: a newer one supersedes an older, and a revalidation waits. */
export class Navigator {
  readonly #pipeline: Pipeline
  readonly #first = new Deferred()
  /** The latest navigation. It may be over. */
  #latest: Navigation | undefined
  /** False from the start of a navigation until its end has been followed up. */
  #isResting = false
  #queued: Deferred | undefined
  /** Revalidations that have followed each other with no rest. */
  #reruns = 0
  #isDestroyed = false

  constructor(pipeline: Pipeline) {
    this.#pipeline = pipeline
    void Promise.resolve().then(() => {
      if (!this.#latest && !this.#isDestroyed) this.#check(false)
    })
  }

  get ready(): Promise<NavigationOutcome> {
    return this.#first.promise
  }

  get #isBusy(): boolean {
    return this.#latest?.isOver === false
  }

  visit(destination: Destination, options?: NavigateOptions): Promise<NavigationOutcome> {
    if (this.#isDestroyed) {
      throw new RouterError('destroyed', 'This router has been destroyed. Create a new one.')
    }
    return this.#start({ ...options, kind: 'visit', destination })
  }

  /** Follows a move of the history that the router did not make. */
  follow(): void {
    const { cursor, locator } = this.#pipeline
    const { here, home } = cursor
    // A plain `#x` link makes an entry with no state, but the page and its state are as they were.
    const isAnchor = here.isForeign && withoutHash(here.url) === withoutHash(home.url)
    const state = isAnchor ? (here.state ?? home.state) : here.state
    void this.#start({ kind: 'pop', destination: locator.fromAddress(here.url, state) })
  }

  revalidate(): Promise<NavigationOutcome> {
    if (this.#isDestroyed) return Promise.resolve(this.#unchanged('cancelled'))
    if (!this.#latest) return this.ready
    const { promise } = (this.#queued ??= new Deferred())
    if (this.#isResting) this.#runQueued()
    return promise
  }

  /** Drops a navigation that the back/forward cache has frozen, which may never be answered. */
  thaw(): void {
    if (this.#isBusy) void this.#check(false)
  }

  destroy(): void {
    this.#isDestroyed = true
    this.#latest?.stop('cancelled')
    this.#pipeline.stage.update({ pending: null }, false)
    this.#first.resolve(this.#unchanged('cancelled'))
    this.#queued?.resolve(this.#unchanged('cancelled'))
  }

  #start(order: Order): Promise<NavigationOutcome> {
    const previous = this.#latest
    // A revalidation that does not get to commit is still owed.
    const isOwed = previous?.order.reload && this.#isBusy
    const navigation = new Navigation(this.#pipeline, isOwed ? { ...order, reload: true } : order)
    this.#latest = navigation
    this.#isResting = false
    previous?.stop('superseded')
    void navigation.run().then(() => this.#followUp(navigation))
    return navigation.outcome
  }

  #followUp(navigation: Navigation): void {
    if (navigation !== this.#latest || this.#isDestroyed) return
    this.#isResting = true
    const { kind, reload } = navigation.order
    const wasTurnedAway = kind !== 'check' && !navigation.hasCommitted
    // It had cut short a first load, a `loading` view or a revalidation, and put nothing in place.
    const isUnfinished = this.#pipeline.stage.scene.status === 'loading'
    if (wasTurnedAway && (reload || isUnfinished)) this.#queued ??= new Deferred()

    if (!isUnfinished) this.#first.resolve(navigation.outcome)
    if (this.#queued) this.#runQueued()
    else this.#reruns = 0
  }

  #runQueued(): void {
    const queued = this.#queued!
    this.#queued = undefined
    if (this.#reruns++ <= MAX_REDIRECTS) return queued.resolve(this.#check(true))

    const { stage } = this.#pipeline
    const error = new RouterError(
      'redirect-loop',
      `${stage.state.location.path} was revalidated more than ${MAX_REDIRECTS} times in a row. A hook, guard or load must not change a store in revalidateOn each time.`,
    )
    const { scene } = stage
    stage.publish(() => {
      if (scene.status === 'loading')
        stage.show(scene.location, { status: 'failed', levels: [], error })
      stage.update({ error })
    })
    const outcome = { ...this.#unchanged('failed'), error }
    queued.resolve(outcome)
    this.#first.resolve(outcome)
    this.#reruns = 0
    stage.report(error)
  }

  #check(reload: boolean): Promise<NavigationOutcome> {
    const { cursor, locator } = this.#pipeline
    const { url, state } = cursor.home
    return this.#start({ kind: 'check', destination: locator.fromAddress(url, state), reload })
  }

  #unchanged(status: NavigationOutcome['status']): NavigationOutcome {
    return { status, location: this.#pipeline.stage.state.location }
  }
}
