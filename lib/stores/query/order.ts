import { byRank, type Entry } from '../rowState.js'

export type Order<T> = (a: Entry<T>, b: Entry<T>) => number

/**
 * The app's comparator as a total order. Ties keep insertion order. A row that gives NaN, as one
 * with a missing field does, would tie with all others and scramble them, so such rows go last.
 */
export function orderBy<T>(sort: ((a: T, b: T) => number) | undefined): Order<T> {
  if (!sort) return byRank
  const lastIfUnsortable = (row: T) => Number(Number.isNaN(sort(row, row)))
  return (a, b) => {
    const result = sort(a.row, b.row)
    const order = Number.isNaN(result) ? lastIfUnsortable(a.row) - lastIfUnsortable(b.row) : result
    return order || byRank(a, b)
  }
}
