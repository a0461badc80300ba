import {
  onlineManager,
  QueryObserver,
  type Query,
  type QueryObserverOptions,
  type QueryState,
} from '@tanstack/query-core'
import { advanceEpoch } from '../../reactive/epoch.js'
import type { StoreError } from '../../reactive/StoreError.js'
import type { EntityId } from '../../stores/types.js'
import { publish } from '../publish.js'
import { allowsRetry, WITHOUT_DATA_OPTIONS } from './client.js'
import type { Dated, QueryHost, QueryView, Source } from './queryTypes.js'

interface QueryWatcher {
  notify(): void
}

interface Waiter {
  resolve(): void
  reject(error: unknown): void
}

export const UNFETCHED: QueryView<never> = {
  data: undefined,
  isFetching: false,
  isPaused: false,
  error: undefined,
}

const noop = () => {}

/** Whether to wait for the query's request. One that has failed, or has yet to resume, is replaced. */
function isWorthJoining({ fetchStatus, fetchFailureCount }: QueryState): boolean {
  if (fetchStatus === 'idle' || fetchFailureCount) return false
  return fetchStatus === 'fetching' || !onlineManager.isOnline()
}

/** One query in TanStack's cache, with those who watch it and those who wait for its request. */
export class CachedQuery<Data extends Dated> {
  readonly source: Source<Data>
  view: QueryView<Data> = UNFETCHED
  /** Unset after `reset`, until it is asked for again. */
  query: Query | undefined
  readonly #host: QueryHost
  readonly #options: QueryObserverOptions
  readonly #watchers = new Set<QueryWatcher>()
  readonly #waiters = new Set<Waiter>()
  /** All watchers share an observer. One each would refetch at each run of `remote.list(f).current`. */
  #stopObserving: (() => void) | undefined
  #staleBefore = 0
  /** TanStack is given what `api` threw, which the app's `retry` and `onError` expect. */
  #failure: StoreError | undefined

  constructor(host: QueryHost, source: Source<Data>) {
    this.#host = host
    this.source = source
    const defaults = host.optionsFor(source)
    const { staleTime, retry } = defaults
    this.#options = {
      ...defaults,
      ...WITHOUT_DATA_OPTIONS,
      queryFn: ({ signal }) => this.#run(signal),
      staleTime: (query) => {
        if (this.#isOutdated) return 0
        return typeof staleTime === 'function' ? staleTime(query) : staleTime!
      },
      // One who waits is told of the first failure, and a wrong answer would only come again.
      retry: (failures, error) =>
        this.isWatched &&
        this.#failure?.code === 'request-failed' &&
        allowsRetry(retry, failures, error),
    }
  }

  get isWatched(): boolean {
    return this.#watchers.size > 0
  }

  get isStale(): boolean {
    const query = this.#open()
    const staleTime = this.#options.staleTime as (query: Query) => number
    return query.isStaleByTime(staleTime(query))
  }

  /** Keeps the query fresh until the returned function is called. */
  watch(watcher: QueryWatcher): () => void {
    if (!this.isWatched) this.#observe()
    this.#watchers.add(watcher)
    this.#host.reindex(this)
    return () => {
      this.#watchers.delete(watcher)
      this.#host.reindex(this)
      // Svelte ends one subscription before it starts the next, which must not abort the request.
      queueMicrotask(() => this.isWatched || this.#unobserve())
    }
  }

  /** Has the query kept fresh again after a `reset`, if it is still watched. */
  wake(): void {
    this.#open()
    if (this.isWatched) this.#observe()
  }

  /**
   * Waits for an answer, and rejects at the first failure. `'anew'` replaces a request that is
   * out, and the other two join it.
   */
  async ask(what: 'any' | 'anew' | 'more', signal?: AbortSignal): Promise<void> {
    const query = this.#open()
    const release = this.#addObserver({ ...this.#options, enabled: false })
    let waiter!: Waiter
    const answered = new Promise<void>((resolve, reject) => (waiter = { resolve, reject }))
    const abort = () => waiter.reject(signal!.reason)
    signal?.addEventListener('abort', abort)
    try {
      if (what === 'anew' || !isWorthJoining(query.state)) this.#fetch(what === 'more')
      this.#waiters.add(waiter)
      this.#settleWaiters(query.state)
      this.wake()
      await answered
    } finally {
      this.#waiters.delete(waiter)
      signal?.removeEventListener('abort', abort)
      release()
    }
  }

  /** Takes data that came by another way, unless what it has is as new. */
  offer(data: Data, updatedAt: number): void {
    if (data.date > (this.view.data?.date ?? 0)) {
      this.query?.setData(data, { updatedAt, manual: true })
    }
  }

  hold(ids: readonly EntityId[]): void {
    if (this.query) this.#host.hold(this, ids)
  }

  /** Makes stale all that has been asked for so far. */
  outdate(): void {
    this.#staleBefore = this.#host.tick()
  }

  /** A first page or a further one is let in first, since somebody is waiting to see it. */
  refetchIfWatched(): void {
    if (!this.isWatched || !this.query) return
    const { fetchStatus, data, fetchMeta } = this.query.state
    if (fetchStatus === 'idle' || (data && !fetchMeta?.fetchMore)) this.#fetch(false)
  }

  /** Hears that the query's state has changed. `hasAnswer`: a request has just succeeded. */
  update(hasAnswer: boolean): void {
    const { state } = this.query!
    if (hasAnswer) this.#failure = undefined
    publish(() => {
      this.#show({
        data: state.data as Data | undefined,
        isFetching: state.fetchStatus === 'fetching',
        isPaused: state.fetchStatus === 'paused',
        error: state.status === 'error' ? this.#lastFailure() : undefined,
      })
      this.#settleWaiters(state)
      if (hasAnswer && this.#isOutdated) this.refetchIfWatched()
    })
  }

  /** Leaves the client's cache and aborts the request. Watchers see nothing until somebody asks. */
  reset(): void {
    const { query } = this
    this.query = this.#failure = undefined
    for (const waiter of this.#waiters) waiter.reject(this.#host.errors.cleared())
    if (query) this.#host.client.getQueryCache().remove(query)
    this.#unobserve()
    this.#show(UNFETCHED)
    this.#host.reindex(this)
  }

  get #isOutdated(): boolean {
    const staleBefore = Math.max(this.#staleBefore, this.#host.staleBefore(this.source.kind))
    return !!this.view.data && this.view.data.date < staleBefore
  }

  #open(): Query {
    if (this.query) return this.query
    const { client } = this.#host
    const query = (this.query = client.getQueryCache().build(client, this.#options))
    this.#host.reindex(this)
    this.source.onCached?.(this)
    return query
  }

  #observe(): void {
    this.#open()
    this.#stopObserving ??= this.#addObserver(this.#options)
  }

  #unobserve(): void {
    this.#stopObserving?.()
    this.#stopObserving = undefined
  }

  #addObserver(options: QueryObserverOptions): () => void {
    const { client } = this.#host
    const query = this.query!
    // Only a mounted client hears of focus and reconnection.
    client.mount()
    const unsubscribe = new QueryObserver(client, options).subscribe(noop)
    return () => {
      unsubscribe()
      client.unmount()
      // TanStack would keep a refetch that waits for the network, and then make it for nobody.
      if (!query.getObserversCount()) void query.cancel({ revert: true })
    }
  }

  #fetch(isMore: boolean): void {
    void this.query!.cancel({ silent: true })
    // Given the same `meta` object again, TanStack would keep the failures of the request before.
    const meta = isMore ? { fetchMore: { direction: 'forward' as const } } : {}
    this.query!.fetch(this.#options, { meta }).catch(noop)
  }

  async #run(signal: AbortSignal): Promise<Data> {
    const previous = this.view.data
    const isMore = !!previous && !!this.query?.state.fetchMeta?.fetchMore
    try {
      return await this.source.fetch({ signal, previous, isMore, hold: (ids) => this.hold(ids) })
    } catch (error) {
      const failure = error as StoreError
      if (!signal.aborted) this.#failure = failure
      throw (failure?.code === 'request-failed' && failure.cause) || failure
    }
  }

  #lastFailure(): StoreError {
    return (this.#failure ??= this.#host.errors.of('request-failed', 'had its request cancelled.'))
  }

  #show(view: QueryView<Data>): void {
    this.view = view
    advanceEpoch()
    for (const watcher of this.#watchers) watcher.notify()
  }

  #settleWaiters({ fetchStatus, fetchFailureCount, status }: QueryState): void {
    for (const waiter of this.#waiters) {
      if (fetchFailureCount) waiter.reject(this.#lastFailure())
      else if (fetchStatus === 'paused') waiter.reject(this.#host.errors.offline())
      else if (fetchStatus === 'fetching') continue
      else if (status === 'success') waiter.resolve()
      else waiter.reject(this.#lastFailure())
    }
  }
}
