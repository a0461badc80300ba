import type { Keeper, MountedView, RouterInternals, Snapshot } from '../router/renderer.js'
import { contentOf, depthOf, isSameView, matchOf, type Content } from './content.js'

/** Where an outlet is. */
export interface Position {
  router: RouterInternals
  name?: string | undefined
  /** The frame of the view that it is in. */
  parent?: Frame | undefined
}

/** One view of an outlet, as it is for one snapshot. */
export interface Frame extends Position {
  view: ViewInstance
  snapshot: Snapshot
  name: string | undefined
  content: Content
  /** Whether the view is kept off the screen, as it was when it was last shown. */
  isHidden: boolean
}

/** One life of a view in the DOM. A frame with a new one makes the outlet swap. */
class ViewInstance implements MountedView {
  readonly depth: number
  readonly parent: ViewInstance | undefined
  snapshot: Snapshot
  /** The location at which it threw. The next one gives it a fresh start. */
  crashedAt: Snapshot['location'] | undefined
  /** Whether it has ever had an outlet for its route's child. */
  hasOutlet = false
  /** Whether it was last drawn as hidden. One that is then given up never gets to be `leaving`. */
  isHidden = false
  isDestroyed = false
  readonly #outlet: Outlet
  readonly #router: RouterInternals

  constructor(outlet: Outlet, { router, parent }: Position, snapshot: Snapshot, content: Content) {
    this.#outlet = outlet
    this.#router = router
    this.depth = depthOf(content)
    this.parent = parent?.view
    this.snapshot = snapshot
  }

  get status(): MountedView['status'] {
    if (this.isDestroyed) return 'destroyed'
    if (this.upcomingFrame) return 'shown'
    return this.keeper?.keeps(this) || this.isHidden ? 'hidden' : 'leaving'
  }

  /** The frame that it will have once the router's latest snapshot is drawn, if it is to show. */
  get upcomingFrame(): Frame | undefined {
    const next = this.#outlet.upcomingFrame
    return next?.view === this ? next : undefined
  }

  get hasThrown(): boolean {
    return !!this.crashedAt
  }

  get keeper(): Keeper | undefined {
    return this.#router.outlets.keeper
  }
}

/** The views of one `Viewport`: the one that it is to show, and those that are kept. */
export class Outlet {
  /** The frame that it shows, or will once the old view has left. */
  latest: Frame | undefined
  /** In the order of the DOM, which never changes, since a node that is moved loses its state. */
  #drawn: readonly Frame[] = []

  /** Goes on to the frame for `snapshot`. */
  advance(position: Position, snapshot: Snapshot): Frame {
    return (this.latest = this.#frameFor(position, snapshot))
  }

  /** All frames that are to be in the DOM, of which only `shown` is on screen. */
  draw(shown: Frame | undefined): readonly Frame[] {
    const frames = this.#drawn.flatMap((old) => {
      if (old.view === shown?.view) return shown
      if (!this.#isKept(old.view)) return []
      return old.isHidden ? old : { ...old, isHidden: true }
    })
    if (shown && !frames.includes(shown)) frames.push(shown)
    for (const { view, snapshot, isHidden } of frames) Object.assign(view, { snapshot, isHidden })
    return (this.#drawn = frames)
  }

  /** The frame that it will show once the router's latest snapshot is drawn, if its layout shows. */
  get upcomingFrame(): Frame | undefined {
    const { router, name, parent: layout } = this.latest!
    const snapshot = router.snapshots.current
    const parent = layout?.view.upcomingFrame
    if (layout && !parent) return undefined
    return this.#frameFor({ router, name, parent }, parent?.snapshot ?? snapshot)
  }

  /** It has the latest view for as long as that may stay, or else one that was kept for it. */
  #frameFor(position: Position, snapshot: Snapshot): Frame {
    const { router, name, parent } = position
    const { keeper } = router.outlets
    const content = contentOf(snapshot, name, parent)
    const isWhole = ({ view }: Frame) => (view.crashedAt ?? snapshot.location) === snapshot.location
    const last = this.latest && isWhole(this.latest) ? this.latest : undefined

    // New params are loading. The view waits out of sight, with the props that it had.
    const match = last && matchOf(last.content)
    const isLoading = snapshot.status === 'loading' && snapshot.stalled === match?.record
    if (last && isLoading && !match.record.route.remount && !keeper?.isPinned(last.view)) {
      const placeholder = name ? undefined : snapshot.placeholder
      const component = last.content.component!
      return { ...last, content: { kind: 'covered', match, component, placeholder } }
    }

    const kept = this.#drawn.filter(({ view }) => keeper?.keeps(view))
    const fitting = [last ?? [], kept].flat().filter((one) => isSameView(content, one.content))
    const { view = new ViewInstance(this, position, snapshot, content) } =
      fitting.find((one) => matchOf(one.content)?.key === matchOf(content)?.key) ??
      fitting.find((one) => !keeper?.isPinned(one.view)) ??
      {}
    return { router, name, parent, snapshot, content, view, isHidden: false }
  }

  /** A `Viewport` that is given another router has no use for the views of the old one. */
  #isKept(view: ViewInstance): boolean {
    return !!this.latest?.router.outlets.keeper?.keeps(view)
  }
}
