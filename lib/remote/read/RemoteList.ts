import { bound } from '../../reactive/bound.js'
import { Cell } from '../../reactive/Cell.js'
import { Derived } from '../../reactive/Derived.js'
import { RuneWatch } from '../../reactive/RuneWatch.js'
import { untrack } from '../../reactive/untrack.js'
import { holdsProxy } from '../../stores/data/holdsProxy.js'
import { RowsStore } from '../../stores/query/RowsStore.js'
import type { Parts } from '../Parts.js'
import type { ListState } from '../types.js'
import { ensureShown, mayBeIgnored } from './asking.js'
import type { CachedQuery } from './CachedQuery.js'
import { ListSource, type Pages } from './ListSource.js'
import { ListReader } from './ListReader.js'
import { DerivedRecord } from './signals.js'

/** The rows of one filter, or of a filter that changes. It fetches while it is observed, or when asked. */
export class RemoteList<T extends object> extends RowsStore<ListState<T>> {
  readonly #open: () => CachedQuery<Pages>

  /** Made by `EntityResource.list`. */
  constructor(state: Derived<ListState<T>>, open: () => CachedQuery<Pages>) {
    super(state)
    this.#open = open
  }

  /** Resolves to this store once it has rows to show, which is at once if any are cached. */
  @bound
  async ensure(signal?: AbortSignal): Promise<this> {
    const query = this.#open()
    await ensureShown(query, () => !!query.view.data, signal)
    return this
  }

  /** Adds the next page, if there is one. Calls that overlap add one between them. */
  @bound
  more(): Promise<void> {
    return mayBeIgnored(this.#addPage())
  }

  /** Fetches the loaded pages again, however fresh they are. */
  @bound
  refresh(): Promise<void> {
    return mayBeIgnored(this.#refetch())
  }

  async #addPage(): Promise<void> {
    const query = this.#open()
    if (!query.view.data) return query.ask('any')
    const { pageCount } = query.view.data
    // A refetch that is out is joined first, since its cursor is the one to go on from.
    while (query.view.data?.next !== undefined && query.view.data.pageCount <= pageCount) {
      await query.ask('more')
    }
  }

  async #refetch(): Promise<void> {
    await this.#open().ask('anew')
  }
}

export function createList<T extends object, Filter>(
  parts: Parts<T, Filter>,
  filter: Filter | (() => Filter),
): RemoteList<T> {
  const read = typeof filter === 'function' ? (filter as () => Filter) : () => filter
  // A `$state` object is followed, as it would be through a function.
  const canChange = read === filter || holdsProxy({ filter })
  const fixed = canChange ? undefined : new ListSource(parts, read())
  const sourceNow = () => fixed ?? new ListSource(parts, read())
  const reader = new ListReader(parts, fixed ? sourceNow : following(sourceNow))
  const state = new DerivedRecord(() => reader.compute())
  // Asked afresh, since a rune that has just changed is heard of only when Svelte next flushes.
  return new RemoteList(state, () => parts.cache.open(untrack(sourceNow)))
}

/** Makes a tracked read of `compute`, which runs again when a store or a rune that it read changes. */
function following<R>(compute: () => R): () => R {
  const runeChanges = new Cell(0)
  const runes = new RuneWatch(() => runeChanges.set(runeChanges.value + 1))
  const result = new Derived(() => {
    void runeChanges.current
    return runes.watch(compute)
  })
  return () => result.current
}
