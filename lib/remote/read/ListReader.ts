import { ALL } from '../../stores/RowListeners.js'
import type { Parts } from '../Parts.js'
import type { ListState } from '../types.js'
import { arrange } from './arrange.js'
import type { ListSource, Pages } from './ListSource.js'
import { QuerySignal, RowsSignal } from './signals.js'

/** The last answer that a list had, which stays up while another filter loads or fails. */
interface Shown<T extends object, Filter> {
  readonly pages: Pages
  readonly source: ListSource<T, Filter>
  readonly rows: RowsSignal<T>
  readonly clearCount: number
}

/** Works out a list's value from its query and the store's rows. */
export class ListReader<T extends object, Filter> {
  readonly #parts: Parts<T, Filter>
  readonly #source: () => ListSource<T, Filter>
  #query: QuerySignal<T, Pages> | undefined
  #shown: Shown<T, Filter> | undefined
  #rows: readonly T[] = []

  constructor(parts: Parts<T, Filter>, source: () => ListSource<T, Filter>) {
    this.#parts = parts
    this.#source = source
  }

  compute(): ListState<T> {
    const source = this.#source()
    if (this.#query?.source.key !== source.key) {
      this.#query = new QuerySignal(this.#parts.cache, source)
    }
    const { data, ...fetchState } = this.#query.current
    const shown = this.#choose(data, source)
    shown?.rows.track()
    const { rows = [], total } = shown ? arrange(this.#parts, shown.pages, shown.source.filter) : {}
    const isSame =
      rows.length === this.#rows.length && rows.every((row, i) => row === this.#rows[i])
    if (!isSame) this.#rows = rows

    const status = fetchState.error ? 'error' : data ? 'ready' : 'loading'
    return { rows: this.#rows, total, hasMore: data?.next !== undefined, status, ...fetchState }
  }

  #choose(pages: Pages | undefined, source: ListSource<T, Filter>): Shown<T, Filter> | undefined {
    const { cache, rows, options } = this.#parts
    const { clearCount } = cache
    const hasLeftCache = !pages && this.#shown?.source.key === source.key
    if (hasLeftCache || this.#shown?.clearCount !== clearCount) this.#shown = undefined
    if (pages && pages !== this.#shown?.pages) {
      const keys = options.matches ? ([...pages.ids, ALL] as const) : pages.ids
      this.#shown = { pages, source, rows: new RowsSignal(rows.table, keys), clearCount }
    }
    return this.#shown
  }
}
