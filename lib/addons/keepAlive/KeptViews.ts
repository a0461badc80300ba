import { Store } from '../../reactive/index.js'
import { untrack } from '../../reactive/untrack.js'
import { warnOnce } from '../../reactive/warnOnce.js'
import type { Router } from '../../router/index.js'
import {
  internals,
  type Keeper,
  type Match,
  type MountedView,
  type RouterInternals,
} from '../../router/renderer.js'
import { Bookmarks } from './Bookmarks.js'
import { hideView } from './hideView.js'
import { isAlive, KeptRoute, matchShownBy, type Policy } from './KeptRoute.js'

/** The views that one router keeps, for all its `KeepAlive`s. */
export class KeptViews implements Keeper {
  readonly #internals: RouterInternals
  readonly #bookmarks: Bookmarks
  readonly #policies = new Set<Policy>()
  /** From the one that was shown longest ago. */
  #routes: readonly KeptRoute[] = []
  /** All that those routes need. */
  #views = new Set<MountedView>()
  readonly #changes = new Store<void>(undefined)
  #oldestEpoch = 0

  static of(router: Router): KeptViews {
    return (internals.get(router)!.outlets.keeper ??= new KeptViews(router)) as KeptViews
  }

  constructor(router: Router) {
    this.#internals = internals.get(router)!
    this.#bookmarks = new Bookmarks(this.#internals)
  }

  add(policy: Policy): void {
    this.#policies.add(policy)
  }

  remove(policy: Policy): void {
    this.#policies.delete(policy)
    this.#sweep()
  }

  /** Gives up the hidden views of `policy` that are at the route `name`, or below it. */
  clear(policy: Policy, name?: string): void {
    for (const route of this.#routes) if (name && route.policy === policy) route.dropChild(name)
    this.#sweep((route) => route.policy === policy && (!name || route.isWithin(name)))
  }

  keeps(view: MountedView): boolean {
    void this.#changes.current
    return this.#views.has(view)
  }

  isPinned(view: MountedView): boolean {
    return this.#routes.some(({ own }) => own.includes(view))
  }

  matchesFor(keys: readonly string[]): readonly Match[] {
    const wanted = this.#routes.filter(({ key }) => keys.includes(key))
    return untrack(() => wanted.flatMap((route) => (route.isHidden ? route.matches : [])))
  }

  hide(view: MountedView, element: HTMLElement): () => void {
    const reveal = hideView(element)
    return () => {
      reveal()
      this.#bookmarks.restore(view, element)
    }
  }

  beforeCommit(): () => void {
    const onScreen: MountedView[] = []
    for (const { view, element, phase, layer } of this.#internals.outlets.all) {
      if (layer === 'modal' || phase !== 'settled' || untrack(() => view?.status) !== 'shown')
        continue
      onScreen.push(view!)
      this.#bookmarks.note(view!, element!)
    }
    return () => untrack(() => this.#follow(onScreen))
  }

  forgetBefore(epoch: number): void {
    this.#oldestEpoch = epoch
    this.#sweep()
  }

  lose(view: MountedView): void {
    if (!this.#views.has(view)) return
    const record = matchShownBy(view)?.record
    // Svelte is drawing, and no state may be written.
    queueMicrotask(() => {
      if (record && view.status === 'hidden') {
        warnOnce(
          record,
          `The view of "${record.name}" threw while it was hidden, and is not kept. Have it read its own props: $router.location goes on to other pages.`,
          'threw-hidden',
        )
      }
      this.#sweep()
    })
  }

  /** Decides on the views that were `onScreen` until the commit that has just been made. */
  #follow(onScreen: MountedView[]): void {
    const { cause, location, matches } = this.#internals.snapshots.current
    this.#routes = this.#routes.filter(({ own }) => !own.some((view) => onScreen.includes(view)))

    // A page that a revalidation takes away is one that the user may not have.
    if (cause === 'visit' || cause === 'traverse') {
      for (const page of new Set(onScreen.map((view) => view.snapshot.location))) {
        const views = onScreen.filter((view) => view.snapshot.location === page && isAlive(view))
        if (views.length && page.path !== location.path) this.#take(views)
      }
    }
    // Such a route has got new views, since its `load` has given it another component or context.
    this.#sweep((route) => matches.some(({ key }) => key === route.key))
  }

  /** Keeps what the policies want of the `views` of one page. */
  #take(views: MountedView[]): void {
    for (const policy of this.#policies) {
      try {
        for (const depth of policy.depthsToKeep(views[0]!.snapshot.location)) {
          const route = KeptRoute.at(depth, views, policy)
          if (route) this.#routes = [...this.#routes.filter(({ key }) => key !== route.key), route]
        }
      } catch (error) {
        this.#internals.reportCrash(error, false)
      }
    }
  }

  /** Gives up the hidden routes that are `unwanted`, spoilt or too many, and tells the outlets. */
  #sweep(unwanted?: (route: KeptRoute) => boolean): void {
    untrack(() => {
      const hidden = this.#routes.filter((route) => route.isHidden)
      const good = hidden.filter((one) => one.isGoodSince(this.#oldestEpoch) && !unwanted?.(one))
      const staying = [...this.#policies].flatMap((policy) =>
        good.filter((route) => route.policy === policy).slice(-policy.max),
      )
      // An outlet may have picked a view that it has yet to show, and that one must not go.
      const returning = [...this.#views].filter((view) => isAlive(view) && view.status === 'shown')

      this.#routes = this.#routes.filter((one) => staying.includes(one) || !hidden.includes(one))
      this.#views = new Set([...returning, ...staying.flatMap((route) => route.views)])
      this.#changes.refresh()
    })
  }
}
