import { defaultHistory } from '../history/defaultHistory.js'
import { HistoryCursor } from '../history/HistoryCursor.js'
import { listenTo } from '../history/listenTo.js'
import type { RouterHistory } from '../history/RouterHistory.js'
import { untrack } from '../reactive/untrack.js'
import { Handover } from './Handover.js'
import { HookChain } from './navigation/HookChain.js'
import { LeaveHooks } from './navigation/LeaveHooks.js'
import { Navigator } from './navigation/Navigator.js'
import type { Pipeline } from './navigation/Pipeline.js'
import { Preloader } from './navigation/Preloader.js'
import { Revalidations } from './navigation/Revalidations.js'
import { ViewLoader } from './navigation/ViewLoader.js'
import { onEachChange } from './onEachChange.js'
import { Page } from './page/Page.js'
import { Publisher } from './Publisher.js'
import type { RouterInternals } from './renderer.js'
import { Locator } from './table/Locator.js'
import { RouteTable } from './table/RouteTable.js'
import type { RouterOptions } from './types/config.js'
import type { RouteDefinitions, RouteView } from './types/definitions.js'
import type { Awaitable } from './types/hooks.js'
import type { Route } from './types/locations.js'

/** The way back to the router's methods, which a subclass may override. */
interface Overridables extends Pick<Pipeline, 'authorize' | 'emit'> {
  loadView(route: Route): Awaitable<RouteView | undefined>
  missingParam(routeName: string, param: string): string
  revalidate(): void
  report(error: unknown): void
}

/** The collaborators that a router directs. */
export interface Parts extends Pipeline {
  window: Window | null | undefined
  history: RouterHistory
  table: RouteTable
  hooks: HookChain
  navigator: Navigator
  internals: RouterInternals
  destroy(): void
}

/** Makes a router's parts and connects them. It calls nothing of `router` while it runs. */
export function assemble(options: RouterOptions, router: Overridables): Parts {
  const { window = options.history?.window ?? globalThis.window } = options
  const { history = defaultHistory(window), beforePush, revalidateOn = [] } = options
  const { authorize, emit, loadView, missingParam, report } = router

  const table = new RouteTable(options.caseSensitive, options.stickyParams)
  table.add(options.routes as RouteDefinitions)
  const locator = new Locator(table, { ...options, history, missingParam })
  const hooks = new HookChain(locator)
  if (beforePush) hooks.add('(global)', beforePush)

  const opening = locator.blank(locator.fromAddress(history.url))
  const publisher = new Publisher(opening, table.summaries, report)
  const { outlets } = publisher
  const cursor = new HistoryCursor(history, () => untrack(() => navigator.follow()))
  const page = window ? new Page(window, publisher, cursor, options.scrollingElement) : undefined
  const leaveHooks = new LeaveHooks(window, outlets)
  const revalidations = new Revalidations()
  const loader = new ViewLoader(loadView, options.services, outlets)
  const shared = { locator, publisher, loader, revalidations, authorize }
  const preloader = new Preloader(shared, window)
  const pipeline: Pipeline = { ...shared, cursor, leaveHooks, preloader, page, emit }
  const navigator = new Navigator(pipeline)
  const handover = new Handover(cursor, history.href(locator.toAddress('/')), navigator)

  const thaw = (event: Event) => (event as PageTransitionEvent).persisted && navigator.thaw()
  const cleanUps = [
    cursor.stop,
    window && listenTo(window, ['pageshow'], thaw),
    outlets.onChange(() => {
      handover.update(!outlets.isEmpty)
      publisher.update()
      if (outlets.isAsync) page?.advance()
    }),
    ...revalidateOn.map((store) =>
      onEachChange(store, () => {
        publisher.publish(() => outlets.keeper?.forgetBefore(revalidations.epoch + 1))
        if (!navigator.isRetired) router.revalidate()
      }),
    ),
    () => {
      for (const part of [handover, page, navigator]) part?.destroy()
      preloader.clear()
      leaveHooks.clear()
    },
  ]

  const internals: RouterInternals = {
    commits: publisher.snapshotStore,
    snapshots: publisher.pageStore,
    pipeline,
    locator,
    outlets,
    reportOutlet: (outlet, report) => outlets.set(outlet, report),
    reportCrash(error, releasesHolds) {
      // Svelte is drawing, and listeners may want to write state.
      queueMicrotask(() => {
        if (releasesHolds) publisher.releaseAll()
        publisher.update({ error })
        report(error)
      })
    },
    beforeEffects: () => page?.prepare(),
    async rendered() {
      await page?.rendered()
      await outlets.after(publisher.snapshot)
    },
  }
  const destroy = () => cleanUps.splice(0).forEach((cleanUp) => cleanUp?.())
  return { ...pipeline, window, history, table, hooks, navigator, internals, destroy }
}
