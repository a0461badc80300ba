/**
 * The one interface between a router and the code that renders it, or that acts for a mounted view.
 * It is no part of the public API, and components and add-ons import no other internals.
 */
import { getContext, untrack } from 'svelte'
import type { ReadableStore } from '../reactive/ReadableStore.js'
import type { Pipeline } from './navigation/Pipeline.js'
import type { Outlets } from './Outlets.js'
import type { Layer, Match, Snapshot } from './Snapshot.js'
import type { Locator } from './table/Locator.js'
import type { RouteLocation } from './types/locations.js'

export { EntryMap } from '../history/EntryMap.js'
export { Modals, type ModalOutlet } from './modal/Modals.js'
export { noteTitle } from './page/noteTitle.js'
export { reuseIfEqual } from './reuseIfEqual.js'
export { innermostTitle, routeText } from './routeText.js'
export { hasSameContext } from './Snapshot.js'
export { IS_OUTSIDE } from './table/Locator.js'
export type { Match, Snapshot } from './Snapshot.js'

/** One life of a view in an outlet. It owns the leave hooks, holds and titles that it asks for. */
export interface MountedView {
  /** The index of its match. A placeholder or a snippet has none, and counts as below them all. */
  readonly depth: number
  /** It changes with the commit, ahead of the DOM. A `leaving` view still runs. A tracked read. */
  readonly status: 'shown' | 'hidden' | 'leaving' | 'destroyed'
  /** The view that its outlet is in. */
  readonly parent: MountedView | undefined
  /** What it was last shown for. */
  readonly snapshot: Snapshot
  readonly hasThrown: boolean
}

/** Has outlets hide some views, which they would otherwise destroy. `KeepAlive` brings one. */
export interface Keeper {
  /** Whether `view` stays mounted once its outlet goes on to another. A tracked read. */
  keeps(view: MountedView): boolean
  /** Whether `view` is kept for its params, so that other params need another view. */
  isPinned(view: MountedView): boolean
  /** The matches that kept views hold for a location whose levels have `keys`. */
  matchesFor(keys: readonly string[]): readonly Match[]
  /** Takes `view`, which is in `element`, off the screen. Returns the way to bring it back. */
  hide(view: MountedView, element: HTMLElement): () => void
  /** Hears that a commit is next. Call the result once it is made, ahead of all subscribers. */
  beforeCommit(): () => void
  /** Gives up every view, present or future, that has data from before `epoch`. */
  forgetBefore(epoch: number): void
  /** Hears that a view has thrown, or has been destroyed. */
  lose(view: MountedView): void
}

/** What an outlet has in the DOM. */
export interface OutletReport {
  /** It is `swapping` until the old view has left, and `awaiting` while the new one is suspended. */
  phase: 'swapping' | 'awaiting' | 'settled'
  /** The location that it has drawn. */
  location: RouteLocation
  /** The default is the page. */
  layer?: Layer
  name: string | undefined
  /** The view that the outlet is in. */
  parent: MountedView | undefined
  view: MountedView | undefined
  /** The element around `view`. */
  element: Element | undefined
  /** Whether views may use `await`, so that a commit is drawn at some later time. */
  isAsync: boolean
}

/** What a router offers beyond its public API. */
export interface RouterInternals {
  /** The snapshot of the latest commit. */
  readonly commits: ReadableStore<Snapshot>
  /** What outlets draw: that same snapshot or, while it is a modal's, the page behind it. */
  readonly snapshots: ReadableStore<Snapshot>
  /** For `Modals` alone, which takes part in navigations. */
  readonly pipeline: Pipeline
  readonly locator: Locator
  readonly outlets: Pick<Outlets, 'all' | 'keeper' | 'isSwapping' | 'isLoading'>
  /** The title that a `PageMeta` last gave the document. */
  metaTitle?: string
  /** Tells the router what an outlet shows or, with no report, that it has gone. */
  reportOutlet(outlet: object, report?: OutletReport): void
  /** Tells the router that a view has thrown. Such a view never releases its holds. */
  reportCrash(error: unknown, releasesHolds: boolean): void
  /** Tells the router that the latest commit is being drawn, and that no view's effect has run. */
  beforeEffects(): void
  /** Resolves once the latest commit is in the DOM, or waits only for an outro. */
  rendered(): Promise<void>
}

/** Each router's internals, which a subclass can thus neither see nor collide with. */
export const internals = new WeakMap<object, RouterInternals>()

/** The key of the context that an outlet gives to all that is inside a view. */
export const VIEW_CONTEXT = {}

/** What the router reads of that context. */
export interface CallerContext {
  readonly router: object
  readonly frame?: { readonly view: MountedView }
}

/** The view whose script or effect is running, if that is one of this router's. */
export function callingView(router: object): MountedView | undefined {
  try {
    const around = getContext<CallerContext | undefined>(VIEW_CONTEXT)
    return untrack(() => (around?.router === router ? around.frame?.view : undefined))
  } catch {
    // Svelte throws where no component is running, and has no way to ask first.
    return undefined
  }
}
