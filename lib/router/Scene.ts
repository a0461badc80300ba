import type { RouteRecord } from './table/RouteRecord.js'
import type { LoadResult, RouteView } from './types/definitions.js'
import type { RouteLocation } from './types/locations.js'

/** A matched route whose code and data are in. */
export interface Level {
  record: RouteRecord
  /** Its own and inherited params, and the query, as text: what its `load` depends on. */
  paramsKey: string
  queryKey: string
  loaded: LoadResult | undefined
  view: RouteView | undefined
  data: unknown
  /** Its contexts, with those of its parents. */
  context: ReadonlyMap<unknown, unknown>
}

/** What the levels of a location have come to. */
export interface Progress {
  status: 'ready' | 'loading' | 'failed'
  /** From the outermost in. Unless the status is `ready`, they stop short of `stalled`. */
  levels: readonly Level[]
  stalled?: RouteRecord | undefined
  /** The `loading` or `fallback` view that shows in the place of `stalled`. */
  standIn?: RouteView | undefined
  error?: unknown
}

/** All that viewports draw from. It never changes, so that a leaving view keeps its own props. */
export interface Scene extends Progress {
  location: RouteLocation
  /** For each open `hold`, the level of the view that asked for it, where that is known. */
  holds?: readonly (number | undefined)[]
}

/** Whether nothing has been shown yet. */
export const isOpening = ({ status, stalled }: Scene): boolean => status === 'loading' && !stalled
