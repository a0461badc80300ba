import type { Cause } from './navigation/Pipeline.js'
import { reuseIfEqual } from './reuseIfEqual.js'
import type { QueryReading } from './table/routeQuery.js'
import type { RouteRecord } from './table/RouteRecord.js'
import type { LoadResult, RouteView } from './types/definitions.js'
import type { RouteLocation } from './types/locations.js'

/** One level of a location, with its code and data. */
export interface Match {
  /** Its route and params. Two matches are the same level exactly when their keys are equal. */
  key: string
  /** What else its `load` ran for: the query, and the number of revalidations so far. */
  dataKey: string
  /** That number of revalidations. */
  epoch: number
  record: RouteRecord
  query: QueryReading
  loaded: LoadResult | undefined
  view: RouteView | undefined
  data: unknown
  /** Its contexts, with those of its parents. */
  context: ReadonlyMap<unknown, unknown>
}

/** Svelte reads a context once, as a component is created, so another one needs another view. */
export const hasSameContext = ({ context: a }: Match, { context: b }: Match): boolean =>
  a.size === b.size && [...a].every(([key, value]) => b.get(key) === value)

/**
 * How far a location has loaded. `matches` run from the outermost in, and stop short of `stalled`,
 * in whose place the `placeholder` shows: a route's `loading` or `fallback` view.
 */
export type Progress = { matches: readonly Match[] } & (
  | { status: 'initial' | 'ready' }
  | { status: 'loading'; stalled: RouteRecord; placeholder: RouteView }
  | { status: 'failed'; error: unknown; placeholder?: RouteView | undefined }
)

/** All that outlets draw from. It never changes, so that a leaving view keeps its own props. */
export type Snapshot = Progress & {
  location: RouteLocation
  /** Why the router came to this location. */
  cause: Cause
  /** For each open `hold`, the depth of the view that asked for it, where that is known. */
  holds: readonly (number | undefined)[]
  /** Set for a modal. */
  background?: Background | undefined
}

/** What is behind a modal. */
export interface Background {
  page: Snapshot
  /** How many levels the two have in common. The dialog shows the rest. */
  shared: number
}

/** Where a snapshot is drawn. */
export type Layer = 'page' | 'modal'

export const layerOf = ({ background }: Snapshot): Layer => (background ? 'modal' : 'page')

/** The page that is on screen, be that behind a modal. */
export const pageOf = (snapshot: Snapshot): Snapshot => snapshot.background?.page ?? snapshot

/** The matches on screen, with those of a location's own layer first. `behind` is set for a modal. */
export function matchesNear(snapshot: Snapshot, behind: Background | undefined): readonly Match[] {
  const { matches, background } = snapshot
  if (behind) return [...matches, ...behind.page.matches]
  return background ? [...background.page.matches, ...matches] : matches
}

/** `to` as far as it has loaded, in the place of `old`. */
export function snapshotOf(
  to: RouteLocation,
  progress: Progress,
  cause: Cause,
  old: RouteLocation,
  background?: Background,
): Snapshot {
  const { matches } = progress
  const innermost = matches[to.matched.length - 1]
  const location = {
    ...to,
    params: reuseIfEqual(old.params, to.params),
    urlQuery: reuseIfEqual(old.urlQuery, to.urlQuery),
    ...(innermost?.query.value !== undefined && { query: innermost.query.value }),
    data: innermost?.data,
    matched: to.matched.map((route, depth) => ({ ...route, data: matches[depth]?.data })),
  }
  // A revalidation may have renewed the one that `to` set out with, or taken it away.
  if (background) location.background = background.page.location
  else if (to.background) delete location.background
  return { ...progress, location, cause, holds: [], background }
}

/** Whether it is one that a navigation has yet to complete. */
export const isUnfinished = ({ status }: Progress): boolean =>
  status === 'initial' || status === 'loading'
