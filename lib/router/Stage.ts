import { batch } from '../reactive/scheduler.js'
import { Store } from '../reactive/Store.js'
import { untrack } from '../reactive/untrack.js'
import { ActivePath } from './ActivePath.js'
import type { Progress, Scene } from './Scene.js'
import type { RouteLocation } from './types/locations.js'
import type { RouterState } from './types/navigation.js'

/** What the router knows of a mounted `Viewport`. */
export interface Outlet {
  /** Whether the old view is still on its way out. */
  readonly isSwapping: boolean
  /** The level that it shows, and the element around that view. A named outlet gives none. */
  readonly content: { depth: number; element: Element } | undefined
}

/** Lets components reach a router's stage, which is no part of its public API. */
export const stages = new WeakMap<object, Stage>()

const reuseIfEqual = <T>(old: T, next: T) =>
  JSON.stringify(old) === JSON.stringify(next) ? old : next

/** Holds what a router shows: its public value, and the scene that viewports draw. */
export class Stage {
  readonly stateStore: Store<RouterState>
  readonly sceneStore: Store<Scene>
  readonly activePath = new ActivePath()
  readonly outlets = new Set<Outlet>()
  /** Hears what a view, a subscriber or a listener throws. */
  readonly report: (error: unknown) => void
  readonly #holds = new Map<object, number | undefined>()
  #isNavigating = true

  constructor(location: RouteLocation, routes: RouterState['routes'], report: Stage['report']) {
    const state: RouterState = { isLoading: true, location, pending: null, error: null, routes }
    this.stateStore = new Store(state)
    this.sceneStore = new Store<Scene>({ status: 'loading', levels: [], location })
    this.report = report
  }

  get state(): RouterState {
    return untrack(() => this.stateStore.get())
  }

  get scene(): Scene {
    return untrack(() => this.sceneStore.get())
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

  update(changes: Partial<RouterState>, isNavigating = this.#isNavigating): void {
    this.#isNavigating = isNavigating
    const { state } = this
    const next = { ...state, ...changes, isLoading: isNavigating || this.#holds.size > 0 }
    const keys = Object.keys(next) as (keyof RouterState)[]
    if (keys.some((key) => next[key] !== state[key])) this.publish(() => this.stateStore.set(next))
  }

  /** Shows a location as far as it has loaded. Call it inside `publish`. */
  show(to: RouteLocation, progress: Progress, canonicalPath?: string): void {
    const old = this.state.location
    const { levels, error = null } = progress
    if (to.path !== old.path || progress.status === 'failed') this.#holds.clear()

    const location: RouteLocation = {
      ...to,
      // Equal values stay the same objects, so that effects which read them do not run again.
      params: reuseIfEqual(old.params, to.params),
      urlQuery: reuseIfEqual(old.urlQuery, to.urlQuery),
      data: levels[to.matched.length - 1]?.data,
      matched: to.matched.map((route, depth) => ({ ...route, data: levels[depth]?.data })),
    }
    this.sceneStore.set({ ...progress, location, holds: [...this.#holds.values()] })
    if (canonicalPath !== undefined) this.activePath.set(canonicalPath)
    this.update({ location, error })
  }

  /** Takes all views away, and shows `error` in their place. Call it inside `publish`. */
  withdraw(error: unknown): void {
    this.show(this.state.location, { status: 'failed', levels: [], error })
  }

  /** Ends all loading, for good. */
  close(): void {
    this.#holds.clear()
    this.update({ pending: null }, false)
  }

  hold(depth: number | undefined): () => void {
    const hold = {}
    this.#holds.set(hold, depth)
    this.#showHolds()
    return () => {
      if (this.#holds.delete(hold)) this.#showHolds()
    }
  }

  releaseAll(): void {
    if (!this.#holds.size) return
    this.#holds.clear()
    this.#showHolds()
  }

  #showHolds(): void {
    this.publish(() => {
      this.sceneStore.set({ ...this.scene, holds: [...this.#holds.values()] })
      this.update({})
    })
  }
}
