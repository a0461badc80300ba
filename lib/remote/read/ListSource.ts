import { copyData } from '../../stores/data/copyData.js'
import type { EntityId } from '../../stores/types.js'
import { pageIn } from '../answers.js'
import type { Parts } from '../Parts.js'
import { filterKey } from './filterKey.js'
import type { Dated, FetchRequest, Source } from './queryTypes.js'

/** The pages of a list that have been fetched. Its date is that of the first. */
export interface Pages extends Dated {
  /** In the server's order, each once. */
  readonly ids: readonly EntityId[]
  readonly pageCount: number
  /** The cursor of the page that follows, if one does. */
  readonly next: unknown
  readonly total: number | undefined
  /** The date of the page that gave the total. */
  readonly totalDate: number
}

/** Fetches the list of one filter. */
export class ListSource<T extends object, Filter> implements Source<Pages> {
  readonly kind = 'list'
  readonly key: string
  /** A copy, since the app's may be a `$state` that goes on changing. */
  readonly filter: Filter
  readonly #parts: Parts<T, Filter>

  constructor(parts: Parts<T, Filter>, filter: Filter) {
    this.key = parts.errors.naming('list by this filter', () => filterKey(filter))
    this.filter = copyData(filter)
    this.#parts = parts
  }

  /** A refetch gets as many pages as there were, each by the cursor of the new page before it. */
  fetch(request: FetchRequest<Pages>): Promise<Pages> {
    const { previous, isMore, signal } = request
    const { rows, writes } = this.#parts
    const awaited = writes.creations.awaitedBy(this.filter)
    if (awaited)
      return awaited.then(() =>
        signal.aborted ? Promise.reject(signal.reason) : this.fetch(request),
      )
    return rows.dates.during(async () => {
      let pages = await this.#addPage(isMore ? previous : undefined, request)
      while (pages.next !== undefined && pages.pageCount < (previous?.pageCount ?? 0)) {
        pages = await this.#addPage(pages, request)
      }
      return pages
    })
  }

  async #addPage(pages: Pages | undefined, { signal, hold }: FetchRequest<Pages>): Promise<Pages> {
    const { server, rows, writes, errors, options } = this.#parts
    const filter = errors.naming('list by this filter', () =>
      writes.creations.withSavedIds(this.filter),
    )
    const date = rows.dates.tick()
    const answer = await server.call('list', filter, { signal, cursor: pages?.next })
    if (signal.aborted) throw signal.reason

    return errors.checking('list', () => {
      const page = pageIn<T>(answer)
      const ids = rows.takeAnswer(date, (intake) => {
        const ids = page.rows.map((row) =>
          options.partialLists ? intake.part(row) : intake.row(row).id,
        )
        hold(ids)
        return ids
      })
      const counted = page.total === undefined && pages ? pages : { ...page, totalDate: date }
      return {
        date: pages?.date ?? date,
        ids: [...new Set([...(pages?.ids ?? []), ...ids])],
        pageCount: (pages?.pageCount ?? 0) + 1,
        next: page.next,
        total: counted.total,
        totalDate: counted.totalDate,
      }
    })
  }
}
