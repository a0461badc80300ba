import { Signal } from '../reactive/Signal.js'
import { StoreError } from '../reactive/StoreError.js'
import { untrack } from '../reactive/untrack.js'
import { checkSync } from './checks.js'
import { byRank, isEntry, type Entry, type Slot } from './entry.js'
import { setListening, type Listeners } from './listeners.js'
import type { Table } from './Table.js'
import type { QueryOptions } from './types.js'

/** The slots that a query chooses from: a whole table, or a part of one. */
export interface RowSource<T> {
  readonly slots: { values(): Iterable<Slot<T> | undefined> }
  /** Where changes to those slots are told, and under which key. */
  readonly listeners: Listeners<T>
  readonly key?: unknown
}

/** Past this many changes, sorting again is quicker than moving each entry to its place. */
const MAX_SPLICES = 32

/**
 * The matches of one set of query options, as a node whose value is their number.
 *
 * Only the head of the order is kept: every match up to `#cutoff`, which lies somewhat past the
 * end of the page. So a write costs the same however many rows lie beyond, and the source is
 * scanned again only once removals have used up the spare entries.
 */
export class Selection<T> extends Signal<number> {
  readonly #table: Table<T>
  readonly #source: RowSource<T>
  readonly #matches: (slot?: Slot<T>) => slot is Entry<T>
  readonly #compare: (a: Entry<T>, b: Entry<T>) => number
  readonly #start: number
  readonly #end: number
  /** Sorted. Unset when it has to be built from the source. */
  #head: Entry<T>[] | undefined
  /** The rows of the head. Copying them is far quicker than visiting each entry for its row. */
  #rows: T[] | undefined
  /** Unset while the head holds every match. */
  #cutoff: Entry<T> | undefined
  #builtAt: number | undefined
  /** Entries that came (true) or left since the last read, so that a run of writes sorts once. */
  #pending: Map<Entry<T>, boolean> | undefined

  constructor(
    table: Table<T>,
    source: RowSource<T>,
    { where, sort, offset = 0, limit = Infinity }: QueryOptions<T>,
  ) {
    super()
    if (![offset, limit].every((count) => count >= 0 && Math.floor(count) === count)) {
      throw new StoreError(
        'invalid-argument',
        `A query has offset ${offset} and limit ${limit}. Use whole numbers, 0 or more.`,
      )
    }
    this.#table = table
    this.#source = source
    this.#matches = (slot): slot is Entry<T> =>
      isEntry(slot) && (!where || !!checkSync(where(slot.row), 'predicate'))
    this.#compare = (a, b) => sort?.(a.row, b.row) || byRank(a, b)
    this.#start = offset
    this.#end = offset + limit
  }

  /** The rows between offset and limit, as a tracked read. */
  page(): T[] {
    if (!this.current) return []
    return (this.#rows ??= this.#head!.map((entry) => entry.row)).slice(this.#start, this.#end)
  }

  override setObserved(observed: boolean): void {
    this.#dropIfOutdated()
    setListening(this.#source.listeners, this.#source.key, this, observed)
  }

  override refresh(): void {
    if (!this.first) this.#dropIfOutdated()
    let head = this.#head
    const pending = this.#pending
    if (head && !pending) return
    // Unset meanwhile, so that a throw from `where` or `sort` leaves nothing half done.
    this.#head = this.#pending = undefined
    untrack(() => {
      head &&= this.#merge(head, pending!)
      this.#head = !head || (this.#cutoff && head.length < this.#end) ? this.#scan() : head
    })
  }

  #dropIfOutdated(): void {
    if (this.#builtAt !== this.#table.version) this.#head = undefined
  }

  hear(before?: Slot<T>, after?: Slot<T>): void {
    try {
      const came = this.#matches(after)
      // The row meets itself, so that one which breaks `sort` on either side is refused now.
      if (came) this.#compare(after, after)
      const fits = came && (!this.#cutoff || this.#compare(after, this.#cutoff) < 0)
      if (this.#head && (before || after)) {
        const left = this.#matches(before)
        if (!left && !came) return
        this.#pending ??= new Map()
        if (left) this.#pending.set(before, false)
        if (fits) this.#pending.set(after, true)
        this.value += +came - +left
      } else this.#head = undefined
    } catch (error) {
      this.#table.objection ??= [error]
      this.#head = undefined
    }
    this.stamp = {}
    this.notify()
  }

  #merge(head: Entry<T>[], pending: Map<Entry<T>, boolean>): Entry<T>[] {
    if (pending.size > MAX_SPLICES) {
      head = head.filter((entry) => !pending.has(entry))
      for (const [entry, came] of pending) if (came) head.push(entry)
      return this.#sortAndTrim(head)
    }
    for (const [entry, came] of pending) {
      let index = head.indexOf(entry)
      if (index >= 0) {
        head.splice(index, 1)
        this.#rows?.splice(index, 1)
      }
      if (!came) continue
      index = 0
      for (let end = head.length; index < end;) {
        const middle = (index + end) >> 1
        if (this.#compare(head[middle]!, entry) < 0) index = middle + 1
        else end = middle
      }
      head.splice(index, 0, entry)
      this.#rows?.splice(index, 0, entry.row)
    }
    return this.#isOverfull(head) ? this.#sortAndTrim(head) : head
  }

  #scan(): Entry<T>[] {
    const head: Entry<T>[] = []
    this.#cutoff = undefined
    this.#builtAt = this.#table.version
    this.accept(0, {})
    for (const slot of this.#source.slots.values()) {
      if (!this.#matches(slot)) continue
      this.value++
      if (!this.#cutoff || this.#compare(slot, this.#cutoff) < 0) head.push(slot)
      if (this.#isOverfull(head)) this.#sortAndTrim(head)
    }
    return this.#sortAndTrim(head)
  }

  /** Spare room grows with the matches, so the cost of a scan per removal stays the same. */
  #isOverfull(head: Entry<T>[]): boolean {
    return head.length > 2 * this.#end + 64 + (this.value >> 6)
  }

  #sortAndTrim(head: Entry<T>[]): Entry<T>[] {
    head.sort(this.#compare)
    this.#rows = undefined
    while (this.#isOverfull(head)) this.#cutoff = head[(head.length >>= 1) - 1]
    return head
  }
}
