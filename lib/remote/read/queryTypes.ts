// What a cached query, its source and its cache know of each other.
import type { QueryClient, QueryObserverOptions } from '@tanstack/query-core'
import type { EntityId } from '../../stores/types.js'
import type { Errors } from '../errors.js'
import type { FetchState } from '../types.js'
import type { CachedQuery } from './CachedQuery.js'

export type Kind = 'list' | 'row'

/** What the cache holds for a list or a row. */
export interface Dated {
  readonly date: number
}

export interface FetchRequest<Data> {
  readonly signal: AbortSignal
  readonly previous: Data | undefined
  /** Whether to add a page to `previous`, and not to fetch it anew. */
  readonly isMore: boolean
  /** Keeps these rows in the store for as long as the query is cached. */
  hold(ids: readonly EntityId[]): void
}

/** One list or row that can be fetched. */
export interface Source<Data extends Dated> {
  readonly kind: Kind
  /** Tells it from the others of its kind. */
  readonly key: string
  fetch(request: FetchRequest<Data>): Promise<Data>
  /** Called as the query enters the cache. */
  onCached?(query: CachedQuery<Data>): void
}

export interface QueryView<Data> extends FetchState {
  readonly data: Data | undefined
}

/** What a query needs of the resource's cache. */
export interface QueryHost {
  readonly client: QueryClient
  readonly errors: Errors
  /** The key, and the options that the resource and the client set for it. */
  optionsFor(source: Source<Dated>): QueryObserverOptions
  /** An answer from before this date is stale, however young. */
  staleBefore(kind: Kind): number
  tick(): number
  hold(query: object, ids: readonly EntityId[]): void
  /** The query has gained or lost its watchers, or its place in the client's cache. */
  reindex(query: CachedQuery<Dated>): void
}
