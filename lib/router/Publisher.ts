import { batch } from '../reactive/scheduler.js'
import { Store } from '../reactive/Store.js'
import { untrack } from '../reactive/untrack.js'
import { ActivePath } from './ActivePath.js'
import type { Cause } from './navigation/Pipeline.js'
import { Outlets } from './Outlets.js'
import type { MountedView } from './renderer.js'
import { reuseIfEqual } from './reuseIfEqual.js'
import { isUnfinished, type Progress, type Snapshot } from './Snapshot.js'
import type { RouteLocation } from './types/locations.js'
import type { RouterState } from './types/navigation.js'

/** Keeps a router's public value in step with the snapshot that its outlets draw. */
export class Publisher {
  readonly stateStore: Store<RouterState>
  readonly snapshotStore: Store<Snapshot>
  readonly activePath = new ActivePath()
  readonly outlets = new Outlets(() => this.snapshot)
  /** Hears what a view, a subscriber or a listener throws. */
  readonly report: (error: unknown) => void
  isClosed = false
  readonly #holds = new Set<{ view: MountedView | undefined }>()

  constructor(location: RouteLocation, routes: RouterState['routes'], report: Publisher['report']) {
    const state: RouterState = { isLoading: true, location, pending: null, error: null, routes }
    this.stateStore = new Store(state)
    this.snapshotStore = new Store<Snapshot>({
      status: 'initial',
      cause: 'initial',
      matches: [],
      holds: [],
      location,
    })
    this.report = report
  }

  get state(): RouterState {
    return untrack(() => this.stateStore.get())
  }

  get snapshot(): Snapshot {
    return untrack(() => this.snapshotStore.get())
  }

  /** Runs `write` as one change. What a subscriber throws is reported, and stops nothing. */
  publish(write: () => void): void {
    let isWritten = false
    try {
      batch(() => {
        write()
        isWritten = true
      })
    } catch (error) {
      if (!isWritten) throw error
      this.report(error)
    }
  }

  /** Changes the public value, and works `isLoading` out afresh. */
  update(changes?: Partial<RouterState>): void {
    const { state, snapshot, outlets } = this
    const next = { ...state, ...changes }
    const isBusy = next.pending || isUnfinished(snapshot) || this.#holds.size || outlets.isLoading
    next.isLoading = !!isBusy && !this.isClosed
    const keys = Object.keys(next) as (keyof RouterState)[]
    if (keys.some((key) => next[key] !== state[key])) this.publish(() => this.stateStore.set(next))
  }

  /** Shows a location as far as it has loaded. Call it inside `publish`. */
  show(to: RouteLocation, progress: Progress, cause: Cause): void {
    const old = this.state.location
    const { matches } = progress
    const isFailure = progress.status === 'failed'
    if (to.path !== old.path || isFailure) this.#holds.clear()

    const innermost = matches[to.matched.length - 1]
    const location: RouteLocation = {
      ...to,
      params: reuseIfEqual(old.params, to.params),
      urlQuery: reuseIfEqual(old.urlQuery, to.urlQuery),
      ...(innermost?.query.value !== undefined && { query: innermost.query.value }),
      data: innermost?.data,
      matched: to.matched.map((route, depth) => ({ ...route, data: matches[depth]?.data })),
    }
    const afterCommit = this.outlets.keeper?.beforeCommit()
    this.snapshotStore.set({ ...progress, location, cause, holds: this.#heldDepths })
    afterCommit?.()
    this.update({ location, error: isFailure ? (progress.error ?? null) : null })
  }

  /** Takes all views away, and shows `error` in their place. Call it inside `publish`. */
  withdraw(error: unknown, cause: Cause): void {
    this.show(this.state.location, { status: 'failed', matches: [], error }, cause)
  }

  /** Ends all loading, for good. */
  close(): void {
    this.isClosed = true
    this.#holds.clear()
    this.update({ pending: null })
  }

  hold(view: MountedView | undefined): () => void {
    const hold = { view }
    // A view that has been left has no say in the next page.
    if (view?.status !== 'leaving' && view?.status !== 'hidden') {
      this.#holds.add(hold)
      this.#showHolds()
    }
    return () => {
      if (this.#holds.delete(hold)) this.#showHolds()
    }
  }

  releaseAll(): void {
    if (!this.#holds.size) return
    this.#holds.clear()
    this.#showHolds()
  }

  get #heldDepths(): Snapshot['holds'] {
    return [...this.#holds].map(({ view }) => view?.depth)
  }

  #showHolds(): void {
    this.publish(() => {
      this.snapshotStore.set({ ...this.snapshot, holds: this.#heldDepths })
      this.update()
    })
  }
}
