import { checkFunction } from '../../reactive/checkFunction.js'
import { Signal } from '../../reactive/Signal.js'
import { StoreError } from '../../reactive/StoreError.js'
import { untrack } from '../../reactive/untrack.js'
import { warnOnce } from '../../reactive/warnOnce.js'
import { checkSync } from '../checks.js'
import type { Entry } from '../rowState.js'
import type { Table } from '../Table.js'
import type { QueryOptions } from '../types.js'
import type { Candidates } from './Candidates.js'
import { InputWatch } from './InputWatch.js'
import { orderBy, type Order } from './order.js'
import { SortedHead } from './SortedHead.js'

const READS_STORE =
  'The where or sort of a query reads a store, and does not follow it. Read it first, in a function: query(() => { const list = chosen.current; return { where: (row) => row.list === list } }).'

/** The matches of one set of query options, as a node whose value is their number. */
export class Selection<T> extends Signal<number> {
  readonly #table: Table<T>
  readonly #candidates: Candidates<T>
  readonly #where: QueryOptions<T>['where']
  readonly #order: Order<T>
  readonly #start: number
  readonly #end: number
  /** `where` and `sort` may read a prop or other rune, and a change of that voids their answers. */
  readonly #inputs: InputWatch | undefined
  /** Unset when it has to be built from the candidates. */
  #head: SortedHead<T> | undefined
  #builtAt: number | undefined

  constructor(table: Table<T>, candidates: Candidates<T>, options: QueryOptions<T>) {
    super()
    const { where, sort, offset = 0, limit = Infinity } = checkOptions(options)
    this.#table = table
    this.#candidates = candidates
    this.#where = where
    this.#order = orderBy(sort)
    this.#start = offset
    this.#end = offset + limit
    if (where || sort) {
      this.#inputs = new InputWatch({
        runeChanged: () => this.hear(),
        // One that nobody observes may be made for a single read, which is right.
        storeRead: () => this.first && warnOnce(table, READS_STORE),
      })
    }
  }

  /** The rows between offset and limit, as a tracked read. */
  page(): T[] {
    return this.current ? this.#head!.rows.slice(this.#start, this.#end) : []
  }

  override setObserved(observed: boolean): void {
    this.#dropIfOutdated()
    this.#candidates.listeners.setListening(this.#candidates.key, this, observed)
  }

  override refresh(): void {
    if (!this.first) this.#dropIfOutdated()
    const head = this.#head
    if (head?.isSettled) return
    // Unset meanwhile, so that a throw from `where` or `sort` leaves nothing half done.
    this.#head = undefined
    this.#head = untrack(() => (head?.settle() ? head : this.#watchInputs(() => this.#scan())))
    this.value = this.#head.total
  }

  hear(before?: Entry<T>, after?: Entry<T>): void {
    const head = before || after ? this.#head : undefined
    this.#head = undefined
    try {
      this.#watchInputs(() => this.#note(head, before, after))
      this.#head = head
    } finally {
      if (!this.#head?.isSettled) {
        this.stamp = {}
        this.notify()
      }
    }
  }

  #note(head: SortedHead<T> | undefined, before?: Entry<T>, after?: Entry<T>): void {
    const came = after && this.#matches(after)
    // The row meets itself, so that one which breaks `sort` on either side is refused now.
    if (came) this.#order(after, after)
    if (!head) return
    // It may have matched once, if it has been changed in place or `where` is not pure.
    if (before && (this.#matches(before) || head.has(before))) head.remove(before)
    if (came) head.add(after)
  }

  #scan(): SortedHead<T> {
    this.#builtAt = this.#table.version
    this.stamp = {}
    const head = new SortedHead(this.#order, this.#end)
    head.fill(this.#candidates.entries(), (entry) => this.#matches(entry))
    return head
  }

  #matches({ row }: Entry<T>): boolean {
    const where = this.#where
    return !where || !!checkSync(where(row), 'predicate')
  }

  #watchInputs<R>(action: () => R): R {
    return this.#inputs ? this.#inputs.run(action) : action()
  }

  #dropIfOutdated(): void {
    if (this.#builtAt !== this.#table.version) this.#head = undefined
  }
}

function checkOptions<T>(options: QueryOptions<T>): QueryOptions<T> {
  const { where, sort, offset = 0, limit = Infinity } = options
  // Whatever is falsy means none, so that `where: text && matches` works.
  if (where) checkFunction(where, 'where of a query')
  if (sort) checkFunction(sort, 'sort of a query')
  if ([offset, limit].every((count) => count >= 0 && Math.floor(count) === count)) return options
  throw new StoreError(
    'invalid-argument',
    `A query has offset ${offset} and limit ${limit}. Use whole numbers, 0 or more.`,
  )
}
