import { get, type Readable, type Writable } from 'svelte/store'
import { bound } from '../reactive/bound.js'
import { ReadableStore } from '../reactive/ReadableStore.js'
import { Store } from '../reactive/Store.js'
import { StoreError } from '../reactive/StoreError.js'
import { rethrowBridged, tracked } from '../reactive/tracked.js'
import { untrack } from '../reactive/untrack.js'
import { checkSync } from './checks.js'
import { describeMatcher, mergeItem, toPredicate, type ItemMatcher } from './itemMatcher.js'
import { RowsStore } from './query/RowsStore.js'
import { tables } from './Table.js'

/** An ordered, writable store of an array. It never mutates an array it was given or has emitted. */
export class CollectionStore<T> extends ReadableStore<T[]> {
  readonly #store: Readable<readonly T[]> & Partial<Pick<Writable<T[]>, 'set'>>

  /** Holds an array, or wraps any Svelte store of one. Over a read-only store, writes throw. */
  constructor(source: readonly T[] | Readable<readonly T[]> = []) {
    const store = isStore(source) ? source : new Store(checkArray(source))
    super((store instanceof ReadableStore ? store : tracked(store)) as ReadableStore<T[]>)
    this.#store = store
  }

  /** The items now, as a tracked read. */
  @bound
  get(): T[] {
    return this.current
  }

  /** Replaces the items. */
  @bound
  set(items: readonly T[]): void {
    untrack(() => {
      // After `$list[0].x = y` this is the same array, which runes would take for no change.
      const next = checkArray(items) === this.#valueToReplace() ? [...items] : items
      rethrowBridged(() => this.#store.set!(next as T[]))
    })
  }

  /** Sets the items to what `updater` makes of them. It is given a copy, which it may change. */
  @bound
  update(updater: (items: T[]) => readonly T[]): void {
    untrack(() => this.set(updater([...this.#itemsToWrite()])))
  }

  /** The first match, or `undefined`. */
  @bound
  find(matcher: ItemMatcher<T>): T | undefined {
    return this.current.find(toPredicate(matcher))
  }

  /** The items that match, or all with no matcher. If `mutate` is true, they are also stored. */
  @bound
  filter(matcher?: ItemMatcher<T> | null, mutate = false): T[] {
    const matches = toPredicate(matcher ?? (() => true))
    return this.#derive((items) => items.filter(matches), mutate)
  }

  /** The items that do not match, or all with no matcher. If `mutate` is true, also stored. */
  @bound
  reject(matcher?: ItemMatcher<T> | null, mutate = false): T[] {
    const matches = toPredicate(matcher ?? (() => false))
    return this.#derive((items) => items.filter((item, index) => !matches(item, index)), mutate)
  }

  /** Each item replaced by a function, or merged with a partial. If `mutate` is true, also stored. */
  map(change: Partial<T> | ((item: T, index: number) => T), mutate?: boolean): T[]
  map<U>(change: (item: T, index: number) => U, mutate?: false): U[]
  @bound
  map(change: Partial<T> | ((item: T, index: number) => T), mutate = false): T[] {
    const replace = (item: T, index: number) => {
      if (typeof change !== 'function') return mergeItem(item, change)
      // A list of promises is of use to `Promise.all`, but not as items.
      return mutate ? (checkSync(change(item, index), 'change') as T) : change(item, index)
    }
    return this.#derive((items) => items.map(replace), mutate)
  }

  /** Adds an item at the end, and returns its index. */
  @bound
  push(item: T): number {
    return this.#edit((items) => items.push(item) - 1)
  }

  /** Removes the first match and returns it. No match throws. */
  @bound
  remove(matcher: ItemMatcher<T>): T {
    return this.#edit((items) => items.splice(indexOfMatch(items, matcher, 'remove'), 1)[0] as T)
  }

  /** Merges a partial, or what a function returns, into the first match. No match throws. */
  @bound
  setItem(
    matcher: ItemMatcher<T>,
    change: Partial<T> | ((item: T, index: number) => Partial<T>),
  ): T {
    return this.#edit((items) => {
      const index = indexOfMatch(items, matcher, 'setItem')
      const item = items[index] as T
      return (items[index] = mergeItem(
        item,
        typeof change === 'function' ? checkSync(change(item, index), 'change') : change,
      ))
    })
  }

  /** Moves the item at `from` so that it ends up at `to`. An index outside the list throws. */
  @bound
  move(from: number, to: number): void {
    this.#edit((items) => {
      const start = indexOfMatch(items, from, 'move')
      const end = indexOfMatch(items, to, 'move')
      items.splice(end, 0, ...items.splice(start, 1))
    })
  }

  #derive(derive: (items: readonly T[]) => T[], mutate: boolean): T[] {
    if (!mutate) return derive(this.current)
    return untrack(() => {
      const items = derive(this.#itemsToWrite())
      this.set(items)
      return items
    })
  }

  #edit<R>(edit: (copy: T[]) => R): R {
    return untrack(() => {
      const items = [...this.#itemsToWrite()]
      const result = edit(items)
      this.set(items)
      return result
    })
  }

  #itemsToWrite(): readonly T[] {
    return checkArray(this.#valueToReplace())
  }

  #valueToReplace(): readonly T[] {
    // The `set` of an `EntityStore` only adds rows, and that of a query only throws.
    const holdsRows = tables.has(this.#store) || this.#store instanceof RowsStore
    if (typeof this.#store.set !== 'function' || holdsRows) {
      throw new StoreError(
        'read-only',
        'This CollectionStore wraps a store that has no set() to replace its list. Write to the source of that list, or wrap a writable store.',
      )
    }
    // Asked of the store itself: inside one of Svelte's subscribers, its notice comes late.
    return this.#store instanceof ReadableStore ? this.#store.current : get(this.#store)
  }
}

function isStore<T>(
  source: readonly T[] | Readable<readonly T[]>,
): source is Readable<readonly T[]> {
  return typeof (source as Readable<unknown> | null)?.subscribe === 'function'
}

function checkArray<T>(items: readonly T[]): readonly T[] {
  if (Array.isArray(items)) return items
  throw new StoreError(
    'invalid-argument',
    `A CollectionStore was given ${items === null ? null : typeof items} for its items. Pass or return an array.`,
  )
}

function indexOfMatch<T>(items: readonly T[], matcher: ItemMatcher<T>, method: string): number {
  const index = items.findIndex(toPredicate(matcher))
  if (index >= 0) return index
  throw new StoreError(
    'no-match',
    `${method}() found no item ${describeMatcher(matcher)} in a list of ${items.length}. Check with find() first.`,
  )
}
