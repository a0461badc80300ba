import type { Params } from '../../matching/pathTypes.js'
import type { Level, Progress } from '../Scene.js'
import type { RouteRecord } from '../table/RouteRecord.js'
import type { LoadResult, RouteView } from '../types/definitions.js'
import type { Awaitable } from '../types/hooks.js'
import type { AnyTarget, Route, RouteLocation } from '../types/locations.js'
import { checkLoaded } from './checkLoaded.js'

/** The code and data of one location, on their way. */
export interface Loading {
  /** What to show meanwhile, if a route asks for that. */
  interim: Progress | undefined
  result: Promise<Progress | { redirect: AnyTarget }>
}

/** Fetches the code and the data of all levels side by side, and reuses what is still good. */
export class ViewLoader {
  readonly #views = new Map<RouteRecord, RouteView | undefined>()
  readonly #imports = new Map<RouteRecord, Promise<unknown>>()
  readonly #loadView: (route: Route) => Awaitable<RouteView | undefined>
  readonly #services: unknown

  constructor(loadView: (route: Route) => Awaitable<RouteView | undefined>, services: unknown) {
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

  /** `shown` are the levels on screen. Their data is reused where it fits, unless `reload` is set. */
  start(
    chain: readonly RouteRecord[],
    { params, urlQuery, url }: RouteLocation,
    shown: readonly Level[],
    reload: boolean,
    signal: AbortSignal,
  ): Loading {
    const queryKey = JSON.stringify(urlQuery)
    const tasks = chain.map((record, depth) => {
      const own = paramsOf(record, params)
      const paramsKey = JSON.stringify(own)
      const old = shown[depth]
      const earlier = old?.record === record && old.paramsKey === paramsKey ? old : undefined
      const isReusable = !reload && earlier?.queryKey === queryKey
      const load = isReusable ? undefined : record.route.load

      const services = this.#services
      // A load may well change its `url`, to make a request of it.
      const fetchData = async () =>
        load
          ? load({ params: own, urlQuery, url: new URL(url), services, signal })
          : earlier?.loaded
      const data = fetchData()
      // Only the outermost failure is looked at.
      data.catch(() => {})

      // A view that only gets a new query or fresh data stays up, so that it keeps the focus.
      const isMissing = !earlier && (!!load || (!!record.lazy && !this.#views.has(record)))
      return { record, paramsKey, earlier, isMissing, data, code: this.fetchCode(record) }
    })

    const addLevel = (levels: Level[], loaded: LoadResult | void, loadedFor = queryKey): void => {
      const { record, paramsKey } = tasks[levels.length]!
      const parent = levels.at(-1)
      levels.push({
        record,
        paramsKey,
        queryKey: loadedFor,
        loaded: loaded ?? undefined,
        view: loaded?.component ?? this.#views.get(record) ?? record.route.component,
        data: record.route.load ? loaded?.data : parent?.data,
        context: new Map([...(parent?.context ?? []), ...entriesOf(loaded?.context ?? {})]),
      })
    }

    const standIn = tasks.find((task) => task.isMissing && task.record.lazy?.loading)?.record.lazy!
      .loading
    let interim: Progress | undefined
    if (standIn) {
      const levels: Level[] = []
      for (const { isMissing, earlier } of tasks) {
        if (isMissing) break
        addLevel(levels, earlier?.loaded, earlier?.queryKey)
      }
      interim = { status: 'loading', levels, stalled: chain[levels.length], standIn }
    }

    const finish = async (): Loading['result'] => {
      const levels: Level[] = []
      for (const { record, data, code } of tasks) {
        try {
          const loaded = await data
          checkLoaded(record.name, loaded)
          if (loaded?.redirect) return { redirect: loaded.redirect }
          await code
          addLevel(levels, loaded)
        } catch (error) {
          return {
            status: 'failed',
            levels,
            stalled: record,
            standIn: record.lazy?.fallback,
            error,
          }
        }
      }
      return { status: 'ready', levels }
    }
    return { interim, result: finish() }
  }
}

/** The params that belong to a route or its parents. */
function paramsOf({ patterns }: RouteRecord, all: Params): Params {
  const own: Params = Object.create(null)
  for (const name in all) {
    if (patterns.some(({ names }) => names.includes(name))) own[name] = all[name]!
  }
  return own
}

function entriesOf(
  context: NonNullable<LoadResult['context']>,
): Iterable<readonly [unknown, unknown]> {
  if (context instanceof Map) return context
  return Reflect.ownKeys(context).map((key) => [key, Reflect.get(context, key)])
}
