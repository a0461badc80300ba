import type { QueryClient } from '@tanstack/query-core'
import type { StoreError } from '../reactive/StoreError.js'
import type { EntityId } from '../stores/types.js'

type Awaitable<T> = T | PromiseLike<T>

/** The type of a row's `id` field, or any id if it has none. */
type IdOf<T> = T extends { id: infer Id extends EntityId } ? Id : EntityId

/** The filter may be left out where `api.list` can do without one. */
export type ListArguments<Filter> = undefined extends Filter
  ? [filter?: Filter | (() => Filter)]
  : [filter: Filter | (() => Filter)]

/** The second argument of `api.read`. */
export interface ReadContext {
  /** Aborted when nobody wants the answer any more. Pass it to `fetch`. */
  readonly signal: AbortSignal
}

/** The second argument of `api.list`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a parameter cannot be inferred from its own function's result
export interface ListContext<Cursor = any> extends ReadContext {
  /** The `next` of the page before, or `undefined` for the first. */
  readonly cursor: Cursor | undefined
}

/** The rows of a list, or one page of them. `next` is the cursor of the following page. */
export type ListAnswer<T> =
  | readonly T[]
  | { readonly rows: readonly T[]; readonly total?: number | undefined; readonly next?: unknown }

/** How a resource talks to its server. A member fails by throwing or rejecting. */
export interface ResourceApi<T, Filter = unknown, Input = Omit<T, 'id'>, Changes = Partial<T>> {
  /** Gives the rows for a filter, or one page of them. */
  list?(filter: Filter, context: ListContext): Awaitable<ListAnswer<T>>
  /** Gives the row, or `undefined` if there is none. The id may be text from a URL. */
  read?(id: EntityId, context: ReadContext): Awaitable<T | undefined | null>
  /** Gives the row, with the server's id. */
  create?(input: Input): Awaitable<T>
  /** Gives the row, or nothing. */
  update?(id: IdOf<T>, changes: Changes): Awaitable<T | Response | undefined | null | void>
  /** What it gives is ignored, but for a `Response` that is not ok. */
  remove?(id: IdOf<T>): unknown
}

/**
 * The places in `api` that types are inferred from. Functions that give rows are kept out of the
 * inference as a whole, or TypeScript would widen the `'open'` in `{ state: 'open' }` to `string`.
 */
interface ApiArguments<Filter, Input, Changes> {
  list?(filter: Filter, context: never): unknown
  read?: unknown
  create?(input: Input): unknown
  update?(id: never, changes: Changes): unknown
  remove?: unknown
}

/** The second argument of `new EntityResource`. */
export interface EntityResourceOptions<
  T,
  Filter = unknown,
  Input = Omit<T, 'id'>,
  Changes = Partial<T>,
> {
  /** It may be shared with Svelte Query. Its defaults apply. */
  client: QueryClient
  /** Names the resource in errors, and is the first part of its query keys. */
  name: string
  /** The functions that call the server. Each may be left out. */
  api: ApiArguments<Filter, Input, Changes> & NoInfer<ResourceApi<T, Filter, Input, Changes>>
  /** Whether a written row belongs in a list. With `undefined`, the list waits for the server. */
  matches?: ((row: T, filter: Filter) => boolean | undefined) | undefined
  /** Where a written row goes in a list. With none, it keeps its place or joins last. */
  sort?: ((filter: Filter) => ((a: T, b: T) => number) | undefined) | undefined
  /** The row that shows until `create` answers. The default is `{ ...input, id }`. */
  draft?: NoInfer<(input: Input, temporaryId: IdOf<T>) => T> | undefined
  /** Whether lists give only some fields. They are merged into the row, and `row` reads the rest. */
  partialLists?: boolean | undefined
  /** Whether lists go stale once the last pending write has settled. The default is true. */
  refetchAfterWrite?: boolean | undefined
  /** For how many milliseconds an answer is fresh. The default is the client's, or else 30 s. */
  staleTime?: number | undefined
}

/** What the value of a list or a row says of its request. */
export interface FetchState {
  /** Whether a request is out, in the background too. */
  readonly isFetching: boolean
  /** Whether a request is waiting for the network. */
  readonly isPaused: boolean
  /** Why the last request failed. What `api` threw is its `cause`. */
  readonly error: StoreError | undefined
}

/** The value of `remote.list(filter)`. An error leaves the rows that were there. */
export interface ListState<T> extends FetchState {
  readonly rows: readonly T[]
  /** The server's count, if it gave one, adjusted for rows that have joined or left since. */
  readonly total: number | undefined
  /** Whether `more()` has a page to add. */
  readonly hasMore: boolean
  readonly status: 'loading' | 'ready' | 'error'
}

/** The value of `remote.row(id)`. An error leaves the row that was there. */
export type RemoteRowState<T> = FetchState &
  (
    | { readonly status: 'ready'; readonly row: T }
    | { readonly status: 'loading' | 'missing'; readonly row: undefined }
    | { readonly status: 'error'; readonly row: T | undefined }
  )
