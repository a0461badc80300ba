import {
  environmentManager,
  type QueryCacheNotifyEvent,
  type QueryClient,
  type QueryObserverOptions,
} from '@tanstack/query-core'
import type { EntityId } from '../../stores/types.js'
import type { Errors } from '../errors.js'
import { publish } from '../publish.js'
import type { Freshness, ServerRows } from '../rows/ServerRows.js'
import { CachedQuery } from './CachedQuery.js'
import { createScope, keepFromDehydration } from './client.js'
import type { Dated, Kind, QueryHost, Source } from './queryTypes.js'

const DEFAULT_STALE_TIME = 30_000

export interface CacheOptions {
  readonly client: QueryClient
  readonly name: string
  readonly staleTime?: number | undefined
}

/** One resource's share of a `QueryClient`. It has an index of its own, so that it never scans the client's. */
export class ResourceCache<T extends object> implements QueryHost {
  readonly client: QueryClient
  readonly errors: Errors
  /** Counts the times that it was cleared, for those who keep an answer of their own. */
  clearCount = 0
  isDestroyed = false
  readonly #name: string
  readonly #staleTime: number | undefined
  readonly #rows: ServerRows<T>
  readonly #scope = createScope()
  readonly #queries: Record<Kind, Map<string, CachedQuery<Dated>>> = {
    list: new Map(),
    row: new Map(),
  }
  readonly #watched = new Set<CachedQuery<Dated>>()
  readonly #staleBefore: Record<Kind, number> = { list: 0, row: 0 }
  readonly #unsubscribe: () => void
  /** A browser has to hear "offline" at any time. On a server, a global would keep the client alive. */
  readonly #isMounted = !environmentManager.isServer()

  constructor({ client, name, staleTime }: CacheOptions, rows: ServerRows<T>, errors: Errors) {
    this.client = client
    this.errors = errors
    this.#name = name
    this.#staleTime = staleTime
    this.#rows = rows
    rows.written.readers.add(this.#oldestListDate)
    if (this.#isMounted) client.mount()
    this.#unsubscribe = client.getQueryCache().subscribe((event) => this.#hear(event))
  }

  find<Data extends Dated>(kind: Kind, key: string): CachedQuery<Data> | undefined {
    return this.#queries[kind].get(key) as CachedQuery<Data> | undefined
  }

  open<Data extends Dated>(source: Source<Data>): CachedQuery<Data> {
    if (this.isDestroyed) throw this.errors.destroyed()
    return this.find(source.kind, source.key) ?? new CachedQuery(this, source)
  }

  /** Lets the query of a row, if it has one, count a word that came by another way as its own answer. */
  offerRow(id: EntityId, { date, time }: Freshness): void {
    for (const key of new Set([id, this.#rows.ids.keyOf(id)])) {
      const query = this.find('row', String(key))
      query?.hold([id])
      query?.offer({ date }, time)
    }
  }

  /** Makes all lists stale, at no cost for those that nobody watches. */
  outdateLists(): void {
    this.#staleBefore.list = this.tick()
    for (const query of [...this.#watched]) {
      if (query.source.kind === 'list') query.refetchIfWatched()
    }
  }

  /** Makes these queries stale, and has those that are watched fetch, even after a `clear`. */
  invalidate(queries: readonly CachedQuery<Dated>[]): void {
    for (const query of queries) query.outdate()
    for (const query of queries.filter(({ isWatched }) => isWatched)) {
      query.refetchIfWatched()
      query.wake()
    }
  }

  invalidateAll(): void {
    // Also for the rows that lists have brought, which have no query yet.
    this.#staleBefore.row = this.tick()
    this.invalidate([...this.all('list'), ...this.all('row')])
  }

  all(kind: Kind): CachedQuery<Dated>[] {
    return [...this.#queries[kind].values()]
  }

  clear(): void {
    this.clearCount++
    for (const query of [...this.all('list'), ...this.all('row')]) {
      query.reset()
      this.#rows.holds.release(query)
    }
  }

  destroy(): void {
    if (this.isDestroyed) return
    this.isDestroyed = true
    this.clear()
    this.#unsubscribe()
    this.#rows.written.readers.delete(this.#oldestListDate)
    if (this.#isMounted) this.client.unmount()
  }

  optionsFor({ kind, key }: Source<Dated>): QueryObserverOptions {
    // For each query, since the app may replace the client's defaults at any time.
    keepFromDehydration(this.client)
    const queryKey: readonly unknown[] = [this.#name, this.#scope, kind, key]
    const options = this.client.defaultQueryOptions({ queryKey })
    return { ...options, staleTime: this.#staleTime ?? options.staleTime ?? DEFAULT_STALE_TIME }
  }

  staleBefore(kind: Kind): number {
    return this.#staleBefore[kind]
  }

  tick(): number {
    return this.#rows.dates.tick()
  }

  hold(query: object, ids: readonly EntityId[]): void {
    this.#rows.holds.hold(query, ids)
  }

  reindex(query: CachedQuery<Dated>): void {
    const { kind, key } = query.source
    if (query.isWatched) this.#watched.add(query)
    else this.#watched.delete(query)
    if (query.isWatched || query.query) this.#queries[kind].set(key, query)
    else this.#queries[kind].delete(key)
  }

  #hear(event: QueryCacheNotifyEvent): void {
    const [, scope, kind, key] = event.query.queryKey
    const query = scope === this.#scope ? this.find(kind, key) : undefined
    if (query?.query !== event.query) return
    if (event.type === 'removed') return publish(() => this.#drop(query))
    if (event.type !== 'updated') return
    const { action } = event
    // The app's own `invalidateQueries`, which TanStack forgets when an older request succeeds.
    if (action.type === 'invalidate') query.outdate()
    const hasAnswer = action.type === 'success' && !action.manual
    query.update(hasAnswer)
    if (hasAnswer && this.#rows.written.hasGrown) this.#forgetOldWrites()
  }

  /** TanStack has collected the query, or the app has removed it. */
  #drop(query: CachedQuery<Dated>): void {
    query.reset()
    this.#forgetOldWrites()
    this.#rows.collect(this.#rows.holds.release(query).map((id) => this.#rows.ids.resolve(id)))
  }

  #forgetOldWrites(): void {
    const { written, dates } = this.#rows
    written.prune(dates.oldestRequest)
  }

  readonly #oldestListDate = (): number => {
    let oldest = Infinity
    for (const { view } of this.all('list')) {
      // A first answer, of any age, may be between its request's end and the cache.
      if (view.isFetching && !view.data) return 0
      oldest = Math.min(oldest, view.data?.date ?? oldest)
    }
    return oldest
  }
}
