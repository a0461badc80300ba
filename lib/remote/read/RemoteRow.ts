import { bound } from '../../reactive/bound.js'
import { RowsStore } from '../../stores/query/RowsStore.js'
import { ALL } from '../../stores/RowListeners.js'
import { editsIn } from '../../stores/rowState.js'
import type { EntityId } from '../../stores/types.js'
import type { Parts } from '../Parts.js'
import type { RemoteRowState } from '../types.js'
import { ensureShown, mayBeIgnored } from './asking.js'
import type { Dated } from './queryTypes.js'
import { RowSource } from './RowSource.js'
import { DerivedRecord, QuerySignal, RowsSignal } from './signals.js'

/** One row. It is read from the server while it is observed, or when asked. */
export class RemoteRow<T extends object> extends RowsStore<RemoteRowState<T>> {
  readonly #parts: Parts<T>
  readonly #source: RowSource<T>

  /** Made by `EntityResource.row`. */
  constructor(parts: Parts<T>, id: EntityId) {
    const source = new RowSource(parts, id)
    const query = new QuerySignal(parts.cache, source)
    super(new DerivedRecord(() => stateOf(parts, source.id, query)))
    this.#parts = parts
    this.#source = source
  }

  /** Resolves to this store once the row is there or known to be missing, which may be at once. */
  @bound
  async ensure(signal?: AbortSignal): Promise<this> {
    const parts = this.#parts
    const query = parts.cache.open(this.#source)
    await ensureShown(query, () => !!query.view.data || isKnown(parts, this.#source.id), signal)
    return this
  }

  /** Reads the row again, however fresh it is. */
  @bound
  refresh(): Promise<void> {
    return mayBeIgnored(this.#refetch())
  }

  async #refetch(): Promise<void> {
    this.#parts.server.require('read')
    await this.#parts.cache.open(this.#source).ask('anew')
  }
}

function stateOf<T extends object>(
  parts: Parts<T>,
  id: EntityId,
  query: QuerySignal<T, Dated>,
): RemoteRowState<T> {
  const { table } = parts.rows
  const { data, ...fetchState } = query.current
  const row = table.entries.get(id)?.row
  // Until the row is there, it is not known whether its id is a number or text.
  new RowsSignal(table, [row ? id : ALL]).track()
  if (fetchState.error) return { row, status: 'error', ...fetchState }
  if (row) return { row, status: 'ready', ...fetchState }
  return { row, status: data || isKnown(parts, id) ? 'missing' : 'loading', ...fetchState }
}

/** Whether the store can tell without the server: it has the row, or knows why it has not. */
function isKnown<T extends object>({ rows }: Parts<T>, id: EntityId): boolean {
  const isBeingRemoved = editsIn(rows.table.stateOf(id)).some(({ entry }) => !entry)
  return rows.table.entries.has(id) || isBeingRemoved || rows.ids.isTemporary(id)
}
