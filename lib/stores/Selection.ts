import { Signal } from '../reactive/Signal.js'
import { StoreError } from '../reactive/StoreError.js'
import { untrack } from '../reactive/untrack.js'
import { byRank, type Entry } from './entry.js'
import type { RowListener } from './Listeners.js'
import type { QueryOptions } from './types.js'

/** The rows that a query chooses from: a whole table, or a part of one. */
export interface RowSource<T> {
  /** Goes up whenever the entries may have changed. */
  readonly version: number
  entries(): Iterable<Entry<T>>
  listen(listener: RowListener<T>): () => void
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
  readonly #source: RowSource<T>
  readonly #matches: (entry: Entry<T>) => unknown
  readonly #compare: (a: Entry<T>, b: Entry<T>) => number
  readonly #start: number
  readonly #end: number
  /** Sorted. Unset when it has to be built from the source. */
  #head: Entry<T>[] | undefined
  /** Unset while the head holds every match. */
  #cutoff: Entry<T> | undefined
  #builtAt = 0
  /** Changes that wait for the next read, so that a run of writes sorts once. */
  readonly #added = new Set<Entry<T>>()
  readonly #removed = new Set<Entry<T>>()
  #stop: (() => void) | undefined

  constructor(
    source: RowSource<T>,
    { where, sort, offset = 0, limit = Infinity }: QueryOptions<T>,
  ) {
    super(0)
    if (![offset, limit].every((count) => count >= 0 && Math.floor(count) === count)) {
      throw new StoreError(
        'invalid-argument',
        `A query has offset ${offset} and limit ${limit}. Use whole numbers, 0 or more.`,
      )
    }
    this.#source = source
    this.#matches = (entry) => !where || where(entry.row)
    this.#compare = sort ? (a, b) => sort(a.row, b.row) || byRank(a, b) : byRank
    this.#start = offset
    this.#end = offset + limit
  }

  /** The entries between offset and limit, as a tracked read. */
  page(): Entry<T>[] {
    return this.current ? this.#head!.slice(this.#start, this.#end) : []
  }

  override setObserved(observed: boolean): void {
    this.#dropIfOutdated()
    if (observed) this.#stop = this.#source.listen((before, after) => this.#hear(before, after))
    else this.#stop!()
  }

  override refresh(): void {
    if (!this.first) this.#dropIfOutdated()
    let head = this.#head
    if (head && !this.#added.size && !this.#removed.size) return
    // Unset meanwhile, so that a throw from `where` or `sort` leaves nothing half done.
    this.#head = undefined
    try {
      untrack(() => {
        head &&= this.#merge(head)
        this.#head = !head || (this.#cutoff && head.length < this.#end) ? this.#scan() : head
      })
    } finally {
      this.#added.clear()
      this.#removed.clear()
    }
  }

  #dropIfOutdated(): void {
    if (this.#builtAt !== this.#source.version) this.#head = undefined
  }

  #hear(before?: Entry<T>, after?: Entry<T>): void {
    const head = this.#head
    let touched = true
    this.#head = undefined
    try {
      const came = after && this.#matches(after)
      // With no cutoff the entry meets itself, so that a row that breaks `sort` is refused now.
      const fits = came && (this.#compare(after, this.#cutoff ?? after) < 0 || !this.#cutoff)
      if (!head || !(before || after)) return
      const left = before && this.#matches(before)
      if (left && !this.#added.delete(before)) this.#removed.add(before)
      if (fits) this.#added.add(after)
      this.value += (came ? 1 : 0) - (left ? 1 : 0)
      touched = !!(left || came)
      this.#head = head
    } finally {
      if (touched) {
        this.stamp = {}
        this.notify()
      }
    }
  }

  #merge(head: Entry<T>[]): Entry<T>[] {
    const added = this.#added
    const removed = this.#removed
    if (added.size + removed.size > MAX_SPLICES) {
      return this.#trim(
        [...head.filter((entry) => !removed.has(entry)), ...added].sort(this.#compare),
      )
    }
    for (const entry of removed) {
      const index = head.indexOf(entry)
      if (index >= 0) head.splice(index, 1)
    }
    for (const entry of added) {
      let low = 0
      for (let high = head.length; low < high;) {
        const middle = (low + high) >> 1
        if (this.#compare(head[middle]!, entry) < 0) low = middle + 1
        else high = middle
      }
      head.splice(low, 0, entry)
    }
    return this.#trim(head)
  }

  #scan(): Entry<T>[] {
    const head: Entry<T>[] = []
    this.#cutoff = undefined
    this.#builtAt = this.#source.version
    this.accept(0, {})
    for (const entry of this.#source.entries()) {
      if (!this.#matches(entry)) continue
      this.value++
      if (this.#cutoff && this.#compare(entry, this.#cutoff) > 0) continue
      if (head.push(entry) > 2 * this.#capacity()) this.#trim(head.sort(this.#compare))
    }
    return this.#trim(head.sort(this.#compare))
  }

  /** Spare room grows with the matches, so the cost of a scan per removal stays the same. */
  #capacity(): number {
    return this.#end + 32 + (this.value >> 7)
  }

  #trim(head: Entry<T>[]): Entry<T>[] {
    if (head.length > this.#capacity()) {
      head.length = this.#capacity()
      this.#cutoff = head.at(-1)
    }
    return head
  }
}
