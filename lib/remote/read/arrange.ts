// A list as it shows: the server's, with the rows that were written since joining, leaving or moving.
import { byRank, type Entry } from '../../stores/rowState.js'
import type { EntityId } from '../../stores/types.js'
import type { Parts } from '../Parts.js'
import type { Pages } from './ListSource.js'

export interface Arranged<T> {
  readonly rows: readonly T[]
  readonly total: number | undefined
}

type Compare<T> = (a: T, b: T) => number

export function arrange<T extends object, Filter>(
  { rows: { table, written }, writes: { creations }, options: { matches, sort } }: Parts<T, Filter>,
  pages: Pages,
  givenFilter: Filter,
): Arranged<T> {
  // The filter and a pending row may each name a created row by its temporary id.
  const filter = creations.withIdsSoFar(givenFilter)
  const belongs = (id: EntityId, row: T) =>
    matches?.(table.layered.has(id) ? creations.withIdsSoFar(row) : row, filter)
  const compare = sort?.(filter)
  const newer = matches || compare ? written.since(pages.date) : new Set<EntityId>()
  const isUncounted = (id: EntityId) => written.isNewer(id, pages.totalDate)

  const staying: T[] = []
  const unwritten: T[] = []
  const left: EntityId[] = []
  for (const id of pages.ids) {
    const row = table.entries.get(id)?.row
    const isWritten = newer.delete(id)
    if (!row || (isWritten && belongs(id, row) === false)) left.push(id)
    else staying.push(row)
    if (row && !isWritten) unwritten.push(row)
  }
  // A comparator that the server's order belies, as by another collation, must not shuffle the list.
  if (compare && unwritten.length < staying.length && isSorted(unwritten, compare)) {
    staying.sort(compare)
  }

  const candidates = [...newer]
    .flatMap<Entry<T>>((id) => table.entries.get(id) ?? [])
    .filter(({ id, row }) => belongs(id, row))
  const { rows, joined } = join(staying, candidates, compare ?? (() => 0), pages)

  // A total that came with the first page counts all of that page, however a row has gone since.
  const lost = pages.pageCount === 1 ? left : left.filter(isUncounted)
  const growth = joined.filter(isUncounted).length - lost.length
  return { rows, total: pages.total === undefined ? undefined : Math.max(0, pages.total + growth) }
}

const isSorted = <T>(rows: readonly T[], compare: Compare<T>): boolean =>
  rows.every((row, index) => !index || !(compare(row, rows[index - 1]!) < 0))

/** Merges in the candidates whose place is known. One that ties with loaded rows comes after them. */
function join<T>(
  loaded: readonly T[],
  candidates: Entry<T>[],
  compare: Compare<T>,
  pages: Pages,
): { rows: T[]; joined: EntityId[] } {
  const { hasStart, hasEnd } = knownEnds(pages)
  const rows: T[] = []
  const joined: EntityId[] = []
  let place = 0
  for (const { id, row } of candidates.sort((a, b) => compare(a.row, b.row) || byRank(a, b))) {
    while (place < loaded.length && !(compare(row, loaded[place]!) < 0)) rows.push(loaded[place++]!)
    // One that ties with the first row may well be on the page before.
    const isAfterStart = hasStart || (place > 0 && compare(row, loaded[0]!) > 0)
    if (!isAfterStart || (place === loaded.length && !hasEnd)) continue
    rows.push(row)
    joined.push(id)
  }
  return { rows: rows.concat(loaded.slice(place)), joined }
}

/**
 * A list that has cursors was loaded from its start. One that has none, and fewer rows than its
 * total, is a page that the filter chose, and other pages may lie on either side.
 */
function knownEnds({ ids, pageCount, next, total = 0 }: Pages): {
  hasStart: boolean
  hasEnd: boolean
} {
  const hasStart = next !== undefined || pageCount > 1 || total <= ids.length
  return { hasStart, hasEnd: hasStart && next === undefined }
}
