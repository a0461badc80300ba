// A list as it shows: the server's, with the rows that were written since joining or leaving it.
import { byRank, type Entry } from '../../stores/rowState.js'
import type { EntityId } from '../../stores/types.js'
import type { Parts } from '../Parts.js'
import type { Pages } from './ListSource.js'

export interface Arranged<T> {
  readonly rows: readonly T[]
  readonly total: number | undefined
}

export function arrange<T extends object, Filter>(
  { rows: { table, written }, options: { matches, sort } }: Parts<T, Filter>,
  pages: Pages,
  filter: Filter,
): Arranged<T> {
  const newer = matches ? written.since(pages.date) : new Set<EntityId>()
  const uncounted = (id: EntityId) => Number(written.isNewer(id, pages.totalDate))
  const rows: T[] = []
  let growth = 0

  for (const id of pages.ids) {
    const row = table.entries.get(id)?.row
    const isJudged = newer.delete(id)
    if (row && !(isJudged && matches!(row, filter) === false)) rows.push(row)
    else growth -= uncounted(id)
  }

  const joining = [...newer]
    .flatMap<Entry<T>>((id) => table.entries.get(id) ?? [])
    .filter(({ row }) => matches!(row, filter))
    .sort(byRank)
  const compare = joining.length ? sort?.(filter) : undefined
  const { hasStart, hasEnd } = knownEnds(pages)
  for (const { id, row } of joining) {
    const place = compare ? placeOf(row, rows, compare) : rows.length
    if ((place === 0 && !hasStart) || (place === rows.length && !hasEnd)) continue
    rows.splice(place, 0, row)
    growth += uncounted(id)
  }

  return { rows, total: pages.total === undefined ? undefined : Math.max(0, pages.total + growth) }
}

/**
 * A list that has cursors was loaded from its start. One that has none, and fewer rows than its
 * total, is a page that the filter chose, and other pages may lie on either side.
 */
function knownEnds({ ids, count, next, total = 0 }: Pages): { hasStart: boolean; hasEnd: boolean } {
  const hasStart = next !== undefined || count > 1 || total <= ids.length
  return { hasStart, hasEnd: hasStart && next === undefined }
}

/** A plain search, since the server's order need not agree with `compare` throughout. */
function placeOf<T>(row: T, rows: readonly T[], compare: (a: T, b: T) => number): number {
  const place = rows.findIndex((other) => compare(row, other) < 0)
  return place < 0 ? rows.length : place
}
