import type { Outlets } from '../Outlets.js'
import { hasSameContext, type Match, type Progress } from '../Snapshot.js'
import { levelsOf } from '../table/levels.js'
import type { Located } from '../table/Locator.js'
import type { RouteRecord } from '../table/RouteRecord.js'
import type { LoadResult, RouteView } from '../types/definitions.js'
import type { Awaitable } from '../types/hooks.js'
import type { AnyTarget, Route } from '../types/locations.js'
import { checkLoaded } from './checkLoaded.js'

/** One run of a route's `load`. */
interface Load {
  status: 'pending' | 'fulfilled' | 'rejected'
  result: Promise<LoadResult | undefined>
  loaded?: LoadResult | undefined
}

/** Runs of `load`, by the key of their match. */
export type Loads = ReadonlyMap<string, Load>

/** The code and data of one location, on their way. */
export interface Loading {
  loads: Loads
  /** What to show until they are in, if a route has a `loading` view for that. */
  meanwhile: Progress | undefined
  result: Promise<Progress | { status: 'redirected'; target: AnyTarget }>
}

/** A match whose code and data may be yet to come. */
interface PendingMatch extends Pick<Match, 'key' | 'dataKey' | 'epoch' | 'record' | 'query'> {
  /** The same level, if it is on screen, or kept with data that is still good. */
  earlier: Match | undefined
  load: Load | undefined
  code: Promise<unknown>
}

/** Fetches the code and the data of all levels side by side, and reuses what is still good. */
export class ViewLoader {
  readonly #views = new Map<RouteRecord, RouteView | undefined>()
  readonly #imports = new Map<RouteRecord, Promise<unknown>>()
  readonly #loadView: (route: Route) => Awaitable<RouteView | undefined>
  readonly #services: unknown
  readonly #outlets: Outlets

  constructor(
    loadView: (route: Route) => Awaitable<RouteView | undefined>,
    services: unknown,
    outlets: Outlets,
  ) {
    this.#outlets = outlets
    this.#loadView = loadView
    this.#services = services
  }

  /** Fetches a route's code, once. A failure is forgotten, so that the next call tries again. */
  fetchCode(record: RouteRecord): Promise<unknown> {
    let pending = this.#imports.get(record)
    if (!pending) {
      pending = (async () => this.#views.set(record, await this.#loadView(record.route)))()
      pending.catch(() => this.#imports.delete(record))
      this.#imports.set(record, pending)
    }
    return pending
  }

  /** A `load` runs unless a `shown` or a kept match has its data, or it has been `preloaded`. */
  start(
    located: Located,
    shown: readonly Match[],
    epoch: number,
    signal: AbortSignal,
    preloaded?: Loads,
  ): Loading {
    const { location } = located
    const { urlQuery, url } = location
    const loads = new Map<string, Load>()

    const levels = levelsOf(located)
    // A modal's views are new, and have no claim to the data of a hidden page.
    const keeper = location.background ? undefined : this.#outlets.keeper
    const kept = keeper?.matchesFor(levels.map(({ key }) => key)) ?? []

    const pending = levels.map(({ record, params, key }, depth): PendingMatch => {
      const read = record.queryAt(location)
      const dataKey = `${epoch} ${read.key}`
      const isGood = (one: Match) => one.key === key && one.dataKey === dataKey
      const good = choose(shown.find(isGood), kept.find(isGood))
      const earlier = good ?? shown.find((one) => one.key === key)
      const old = good ?? shown[depth]
      const query = old?.record === record && old.query.key === read.key ? old.query : read

      const { load } = record.route
      if (load && !good) {
        const event = { params, urlQuery, services: this.#services, signal, ...queryProp(query) }
        const early = preloaded?.get(key)
        // A load may well change its `url`, to make a request of it.
        const run = () => runLoad(record.name, () => load({ ...event, url: new URL(url) }))
        loads.set(key, early && early.status !== 'rejected' ? early : run())
      }
      const code = this.fetchCode(record)
      return { key, dataKey, epoch, record, query, earlier, load: loads.get(key), code }
    })
    return { loads, meanwhile: this.#meanwhile(pending), result: this.#finish(pending) }
  }

  #meanwhile(pending: PendingMatch[]): Progress | undefined {
    // A view that only gets a new query or fresh data stays up, so that it keeps the focus.
    const isMissing = ({ earlier, load, record }: PendingMatch) =>
      !earlier && (load?.status === 'pending' || (!!record.lazy && !this.#views.has(record)))
    const placeholder = pending.find((one) => isMissing(one) && one.record.lazy?.loading)?.record
      .lazy!.loading
    if (!placeholder) return undefined

    const depth = pending.findIndex(isMissing)
    const matches: Match[] = []
    for (const one of pending.slice(0, depth)) {
      const { dataKey, epoch, loaded } = one.earlier ?? { ...one, loaded: one.load?.loaded }
      matches.push(this.#complete({ ...one, dataKey, epoch }, loaded, matches.at(-1)))
    }
    return { status: 'loading', matches, stalled: pending[depth]!.record, placeholder }
  }

  async #finish(pending: PendingMatch[]): Loading['result'] {
    const matches: Match[] = []
    for (const one of pending) {
      try {
        const loaded = one.load ? await one.load.result : one.earlier?.loaded
        if (loaded?.redirect) return { status: 'redirected', target: loaded.redirect }
        await one.code
        matches.push(this.#complete(one, loaded, matches.at(-1)))
      } catch (error) {
        return { status: 'failed', matches, error, placeholder: one.record.lazy?.fallback }
      }
    }
    return { status: 'ready', matches }
  }

  #complete(pending: PendingMatch, loaded: LoadResult | undefined, parent?: Match): Match {
    const { key, dataKey, epoch, record, query } = pending
    return {
      key,
      dataKey,
      epoch,
      record,
      query,
      loaded,
      view: loaded?.component ?? this.#views.get(record) ?? record.route.component,
      data: record.route.load ? loaded?.data : parent?.data,
      context: new Map([...(parent?.context ?? []), ...entriesOf(loaded?.context ?? {})]),
    }
  }
}

/** What is on screen is the newer, but a kept view can show only with the context that it had. */
const choose = (shown: Match | undefined, kept: Match | undefined) =>
  shown && (!kept || hasSameContext(shown, kept)) ? shown : kept

function runLoad(routeName: string, call: () => Awaitable<LoadResult | void>): Load {
  const fetchData = async () => {
    const loaded = await call()
    checkLoaded(routeName, loaded)
    return loaded ?? undefined
  }
  const load: Load = { status: 'pending', result: fetchData() }
  // This also marks a failure as handled: only the outermost is looked at.
  load.result.then(
    (loaded) => Object.assign(load, { status: 'fulfilled', loaded }),
    () => (load.status = 'rejected'),
  )
  return load
}

/** A route with no schema is given no `query` at all. */
const queryProp = ({ value }: Match['query']) => (value === undefined ? {} : { query: value })

function entriesOf(
  context: NonNullable<LoadResult['context']>,
): Iterable<readonly [unknown, unknown]> {
  if (context instanceof Map) return context
  return Reflect.ownKeys(context).map((key) => [key, Reflect.get(context, key)])
}
