import type { RouteLocation } from '../../router/index.js'
import type { Match, MountedView } from '../../router/renderer.js'

/** What one `KeepAlive` asks for. */
export interface Policy {
  readonly max: number
  /** The levels of `location` that are to be kept, as the user leaves it. */
  depthsToKeep(location: RouteLocation): number[]
}

export const matchShownBy = ({ snapshot, depth }: MountedView): Match | undefined =>
  snapshot.matches[depth]

const withLayouts = (view: MountedView): MountedView[] =>
  view.parent ? [view, ...withLayouts(view.parent)] : [view]

export const isAlive = (view: MountedView): boolean =>
  withLayouts(view).every(({ hasThrown, status }) => !hasThrown && status !== 'destroyed')

const isWithin = (view: MountedView, name: string) =>
  !!matchShownBy(view)?.record.chain.some((record) => record.name === name)

/** The views that are kept for one route with one set of params. */
export class KeptRoute {
  readonly key: string
  readonly policy: Policy
  /** The route's own, one for each outlet that it fills. */
  readonly own: readonly MountedView[]
  /** Those of its children, as they were when the user left. */
  #inner: readonly MountedView[]

  /** Picks the route at `depth` out of all `views` of a page, if it has any of them. */
  static at(depth: number, views: MountedView[], policy: Policy): KeptRoute | undefined {
    // A route that only groups others has no view, and stands for the next that has.
    const depths = views.flatMap((view) =>
      view.depth >= depth && matchShownBy(view) ? view.depth : [],
    )
    const own = views.filter((view) => matchShownBy(view) && view.depth === Math.min(...depths))
    const inner = views.filter(
      (view) => !own.includes(view) && withLayouts(view).some((layout) => own.includes(layout)),
    )
    return own.length ? new KeptRoute(own, inner, policy) : undefined
  }

  constructor(own: MountedView[], inner: MountedView[], policy: Policy) {
    this.key = matchShownBy(own[0]!)!.key
    this.policy = policy
    this.own = own
    this.#inner = inner
  }

  /** Otherwise it has stayed on screen, or is on its way back. */
  get isHidden(): boolean {
    return this.own.every((view) => view.status !== 'shown')
  }

  /** All that has to stay mounted for it, which takes in the layouts around it. */
  get views(): MountedView[] {
    return [...this.own, ...this.#inner].filter(isAlive).flatMap(withLayouts)
  }

  /** The data that those views have, and that of the routes above them. */
  get matches(): readonly Match[] {
    const depth = Math.max(...this.views.filter(matchShownBy).map((view) => view.depth))
    return this.own[0]!.snapshot.matches.slice(0, depth + 1)
  }

  /** Whether it is whole, and has no data from before `epoch`. */
  isGoodSince(epoch: number): boolean {
    return this.own.every(isAlive) && this.matches.every((match) => match.epoch >= epoch)
  }

  /** Whether it is the route called `name`, or below it. */
  isWithin(name: string): boolean {
    return isWithin(this.own[0]!, name)
  }

  /** Gives up the views of the child called `name`. */
  dropChild(name: string): void {
    this.#inner = this.#inner.filter(
      (view) => !withLayouts(view).some((layout) => isWithin(layout, name)),
    )
  }
}
