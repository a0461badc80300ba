import type { EntityId } from '../../stores/types.js'
import { checkSameId, rowOrNoneIn } from '../answers.js'
import type { Parts } from '../Parts.js'
import type { CachedQuery } from './CachedQuery.js'
import type { Dated, FetchRequest, Source } from './queryTypes.js'

/** Reads one row. The cache holds only the date of the last word on it, be that "there is none". */
export class RowSource<T extends object> implements Source<Dated> {
  readonly kind = 'row'
  readonly key: string
  readonly #parts: Parts<T>
  readonly #asked: EntityId

  constructor(parts: Parts<T>, id: EntityId) {
    const { ids } = parts.rows
    this.key = String(ids.keyOf(ids.resolve(id)))
    this.#parts = parts
    this.#asked = id
  }

  get id(): EntityId {
    return this.#parts.rows.ids.resolve(this.#asked)
  }

  /** A row that a list has brought is as fresh as that list. */
  onCached(query: CachedQuery<Dated>): void {
    const { id } = this
    const freshness = this.#parts.rows.freshnessOf(id)
    query.hold([id])
    if (freshness) query.offer({ date: freshness.date }, freshness.time)
  }

  fetch({ signal }: FetchRequest<Dated>): Promise<Dated> {
    const { server, rows, writes, errors } = this.#parts
    const { id } = this
    return rows.dates.during(async (date) => {
      const isUnsaved = rows.ids.isTemporary(id) || writes.isCreating(id)
      if (isUnsaved || (!server.has('read') && rows.table.stateOf(id))) return { date }

      const answer = await server.call('read', id, { signal })
      if (signal.aborted) throw signal.reason
      errors.checking('read', () => {
        const row = rowOrNoneIn<T>(answer)
        rows.takeAnswer(date, (intake) => {
          if (row) checkSameId(id, intake.row(row).id)
          else intake.removal(this.id)
        })
      })
      return { date }
    })
  }
}
