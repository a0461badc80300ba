import type { MountedView, RouterInternals, Snapshot } from '../router/renderer.js'
import { contentOf, depthOf, isSameView, matchOf, type Content } from './content.js'

/** Where an outlet is. */
export interface Outlet {
  snapshots: RouterInternals['snapshots']
  name?: string | undefined
  /** The frame of the view that it is in. */
  parent?: Frame | undefined
}

/** One view of an outlet, as it is for one snapshot. */
export interface Frame extends Outlet {
  view: ViewInstance
  snapshot: Snapshot
  name: string | undefined
  content: Content
}

/** One life of a view in the DOM. A frame with a new one makes the outlet swap. */
export class ViewInstance implements MountedView {
  readonly depth: number
  /** Its latest frame, until the outlet goes on to another view. */
  frame: Frame | undefined
  /** The location at which it threw. The next one gives it a fresh start. */
  crashedAt: Snapshot['location'] | undefined
  /** Whether it has ever had an outlet for its route's child. */
  hasOutlet = false
  isDestroyed = false

  constructor(depth: number) {
    this.depth = depth
  }

  get status(): MountedView['status'] {
    if (this.isDestroyed) return 'destroyed'
    return upcomingFrame(this) ? 'shown' : 'leaving'
  }
}

/** The frame for `snapshot`. It keeps the view of the `last` one for as long as that may stay. */
export function nextFrame(outlet: Outlet, snapshot: Snapshot, last?: Frame): Frame {
  const { snapshots, name, parent } = outlet
  const content = contentOf(snapshot, name, parent)
  const frameOf = (view: ViewInstance) => ({ snapshots, name, parent, snapshot, content, view })

  if (last && (last.view.crashedAt ?? snapshot.location) === snapshot.location) {
    // New params are loading. The view waits out of sight, with the props that it had.
    const match = matchOf(last.content)
    const isLoading = snapshot.status === 'loading' && snapshot.stalled === match?.record
    if (isLoading && !match.record.route.remount) {
      const loading = name ? undefined : snapshot.placeholder
      const component = last.content.component!
      return { ...last, content: { kind: 'covered', match, component, loading } }
    }
    if (isSameView(content, last.content)) return frameOf(last.view)
  }
  return frameOf(new ViewInstance(depthOf(content)))
}

/** Makes the frame for `snapshot` the one that the outlet shows. */
export function showNextFrame(outlet: Outlet, snapshot: Snapshot, last?: Frame): Frame {
  const frame = nextFrame(outlet, snapshot, last)
  if (last) last.view.frame = undefined
  return (frame.view.frame = frame)
}

/** The frame that `view` will have once the router's latest snapshot is drawn, if it is to stay. */
function upcomingFrame(view: ViewInstance): Frame | undefined {
  const { frame } = view
  if (!frame) return undefined
  const latest = frame.snapshots.current
  const parent = frame.parent && upcomingFrame(frame.parent.view)
  if (frame.parent && !parent) return undefined
  const next = nextFrame({ ...frame, parent }, parent?.snapshot ?? latest, frame)
  return next.view === view ? next : undefined
}
