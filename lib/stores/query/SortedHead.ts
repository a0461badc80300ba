import type { Entry } from '../rowState.js'
import type { Order } from './order.js'

/** Past this many changes, sorting again is quicker than moving each entry to its place. */
const MAX_SPLICES = 32

/**
 * The start of a sorted list: every entry up to a cutoff, which lies somewhat past the last one
 * that is wanted. So a change costs the same however many entries lie beyond, and the list has to
 * be filled again only once removals have used up the spare ones.
 */
export class SortedHead<T> {
  /** The length of the whole list. */
  total = 0
  readonly #order: Order<T>
  readonly #wanted: number
  #entries: Entry<T>[] = []
  /** Their rows. Copying these is far quicker than visiting each entry for its row. */
  #rows: T[] | undefined
  /** The same entries, made when `has` first needs them. */
  #members: Set<Entry<T>> | undefined
  /** Unset while the head is the whole list. */
  #cutoff: Entry<T> | undefined
  /** Entries that came (true) or left since `settle`, so that a run of writes sorts once. */
  #changes: Map<Entry<T>, boolean> | undefined

  constructor(order: Order<T>, wanted: number) {
    this.#order = order
    this.#wanted = wanted
  }

  get isSettled(): boolean {
    return !this.#changes
  }

  get rows(): readonly T[] {
    return (this.#rows ??= this.#entries.map((entry) => entry.row))
  }

  /** Whether the entry is in the head. Nothing is known of those past the cutoff. */
  has(entry: Entry<T>): boolean {
    return this.#changes?.get(entry) ?? (this.#members ??= new Set(this.#entries)).has(entry)
  }

  fill(entries: Iterable<Entry<T>>, matches: (entry: Entry<T>) => boolean): void {
    for (const entry of entries) {
      if (!matches(entry)) continue
      this.total++
      if (this.#fits(entry)) this.#entries.push(entry)
      if (this.#isOverfull()) this.#sortAndTrim()
    }
    this.#sortAndTrim()
  }

  add(entry: Entry<T>): void {
    this.total++
    this.#changes ??= new Map()
    if (this.#fits(entry)) this.#changes.set(entry, true)
  }

  remove(entry: Entry<T>): void {
    this.total--
    this.#changes ??= new Map()
    this.#changes.set(entry, false)
  }

  /** Puts the changes in their places. Gives false if the list has to be filled anew instead. */
  settle(): boolean {
    const changes = this.#changes!
    this.#changes = undefined
    if (changes.size > MAX_SPLICES) {
      this.#entries = this.#entries.filter((entry) => !changes.has(entry))
      for (const [entry, came] of changes) if (came) this.#entries.push(entry)
      this.#sortAndTrim()
    } else {
      for (const [entry, came] of changes) {
        if (!this.#takeOut(entry)) return false
        if (came) this.#putIn(entry)
      }
      if (this.#isOverfull()) this.#sortAndTrim()
    }
    if (this.#cutoff) return this.#entries.length >= this.#wanted
    this.total = this.#entries.length
    return true
  }

  /** Gives false if that leaves neighbours out of order: the entry had tied with both. */
  #takeOut(entry: Entry<T>): boolean {
    const index = this.#entries.indexOf(entry)
    if (index < 0) return true
    this.#entries.splice(index, 1)
    this.#rows?.splice(index, 1)
    this.#members?.delete(entry)
    const previous = this.#entries[index - 1]
    const next = this.#entries[index]
    return !previous || !next || this.#order(previous, next) < 0
  }

  #putIn(entry: Entry<T>): void {
    let index = 0
    for (let end = this.#entries.length; index < end;) {
      const middle = (index + end) >> 1
      if (this.#order(this.#entries[middle]!, entry) < 0) index = middle + 1
      else end = middle
    }
    this.#entries.splice(index, 0, entry)
    this.#rows?.splice(index, 0, entry.row)
    this.#members?.add(entry)
  }

  #fits(entry: Entry<T>): boolean {
    return !this.#cutoff || this.#order(entry, this.#cutoff) < 0
  }

  /** Spare room grows with the list, so the cost of filling it per removal stays the same. */
  #isOverfull(): boolean {
    return this.#entries.length > 2 * this.#wanted + 64 + (this.total >> 6)
  }

  #sortAndTrim(): void {
    const entries = this.#entries.sort(this.#order)
    this.#rows = this.#members = undefined
    while (this.#isOverfull()) {
      entries.length >>= 1
      this.#cutoff = entries.at(-1)
    }
  }
}
