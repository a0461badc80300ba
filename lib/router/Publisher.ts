import { batch } from '../reactive/scheduler.js'
import { Store } from '../reactive/Store.js'
import { untrack } from '../reactive/untrack.js'
import { ActivePath } from './ActivePath.js'
import { Holds } from './Holds.js'
import type { Cause } from './navigation/Pipeline.js'
import { Outlets } from './Outlets.js'
import type { MountedView } from './renderer.js'
import {
  isUnfinished,
  layerOf,
  pageOf,
  snapshotOf,
  type Background,
  type Progress,
  type Snapshot,
} from './Snapshot.js'
import type { RouteLocation } from './types/locations.js'
import type { RouterState } from './types/navigation.js'

/** Keeps a router's public value in step with the snapshot that its outlets draw. */
export class Publisher {
  readonly stateStore: Store<RouterState>
  readonly snapshotStore: Store<Snapshot>
  /** The same, but that it stays on the background while a modal is open. */
  readonly pageStore: Store<Snapshot>
  readonly activePath = new ActivePath()
  readonly outlets = new Outlets(() => this.snapshot)
  /** Hears what a view, a subscriber or a listener throws. */
  readonly report: (error: unknown) => void
  isClosed = false
  readonly #holds = new Holds()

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
    this.pageStore = new Store(this.snapshot)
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
  show(to: RouteLocation, progress: Progress, cause: Cause, background?: Background): void {
    const old = this.snapshot
    const replaced = (background ? old : pageOf(old)).location
    const next = snapshotOf(to, progress, cause, replaced, background)
    this.#holds.follow(old, next)

    const afterCommit = this.outlets.keeper?.beforeCommit()
    this.#draw(next)
    afterCommit?.()
    const error = progress.status === 'failed' ? (progress.error ?? null) : null
    this.update({ location: next.location, error })
  }

  /** Takes all views but a `background` away, and shows `error` instead. Call it inside `publish`. */
  withdraw(error: unknown, cause: Cause, background?: Background): void {
    this.show(this.state.location, { status: 'failed', matches: [], error }, cause, background)
  }

  /** Ends all loading, for good. */
  close(): void {
    this.isClosed = true
    this.#holds.clear()
    this.update({ pending: null })
  }

  hold(view: MountedView | undefined): () => void {
    const hold = { view, layer: layerOf(view?.snapshot ?? this.snapshot) }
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

  #draw(next: Snapshot): void {
    const snapshot = this.#holds.applyTo(next)
    this.snapshotStore.set(snapshot)
    this.pageStore.set(pageOf(snapshot))
  }

  #showHolds(): void {
    this.publish(() => {
      this.#draw(this.snapshot)
      this.update()
    })
  }
}
