import { Signal } from '../../reactive/Signal.js'
import { StoreError } from '../../reactive/StoreError.js'
import { untrack } from '../../reactive/untrack.js'
import { warnOnce } from '../../reactive/warnOnce.js'
import { ALL } from '../RowListeners.js'
import type { Entry } from '../rowState.js'
import type { Table } from '../Table.js'
import type { KeysOf } from './Buckets.js'
import { ExactSum } from './ExactSum.js'
import { InputWatch } from './InputWatch.js'

type AmountOf<T> = (row: T) => number | null | undefined

interface Group {
  readonly sum: ExactSum
  rows: number
}

const READS_STORE =
  'The amount or key of a sum() reads a store, and does not follow it. Keep that value in $state, or apply it to the totals in a Computed.'

/** The total of an amount under each key. The value is one map, which changes in place. */
export class Totals<T, K> extends Signal<Map<K, number>> {
  readonly #table: Table<T>
  readonly #keysOf: KeysOf<T, K>
  readonly #amountOf: AmountOf<T>
  /** An amount may depend on a rune, such as a chosen currency. */
  readonly #inputs = new InputWatch({
    runeChanged: () => this.hear(),
    storeRead: () => this.first && warnOnce(this.#table, READS_STORE),
  })
  /** Unset when all rows have to be added up. */
  #groups: Map<K, Group> | undefined
  #builtAt: number | undefined

  constructor(table: Table<T>, keysOf: KeysOf<T, K>, amountOf: AmountOf<T>) {
    super()
    this.#table = table
    this.#keysOf = keysOf
    this.#amountOf = amountOf
  }

  override setObserved(observed: boolean): void {
    this.#dropIfOutdated()
    this.#table.listeners.setListening(ALL, this, observed)
  }

  override refresh(): void {
    if (!this.first) this.#dropIfOutdated()
    if (this.#groups) return
    const groups = new Map<K, Group>()
    this.accept(new Map())
    untrack(() =>
      this.#inputs.run(() => {
        for (const entry of this.#table.entries.values()) this.#count(groups, entry, 1)
      }),
    )
    this.#groups = groups
    this.#builtAt = this.#table.version
  }

  hear(before?: Entry<T>, after?: Entry<T>): void {
    const groups = before || after ? this.#groups : undefined
    this.#groups = undefined
    this.stamp = {}
    this.notify()
    this.#inputs.run(() => {
      // With nothing to keep up, a new row is still tried, so that a bad one is refused.
      if (!groups) return void (after && this.#amountIn(after))
      // The new value comes first, so that a key with one row keeps its place in the map.
      if (after) this.#count(groups, after, 1)
      if (!before || this.#count(groups, before, -1)) this.#groups = groups
    })
  }

  /** Adds an entry in, or takes it out. Gives false if the totals have to be made anew. */
  #count(groups: Map<K, Group>, entry: Entry<T>, sign: 1 | -1): boolean {
    const amount = sign * this.#amountIn(entry)
    let isSound = true
    for (const key of this.#keysOf(entry)) {
      let group = groups.get(key)
      if (!group) groups.set(key, (group = { sum: new ExactSum(), rows: 0 }))
      group.sum.add(amount)
      group.rows += sign
      const total = group.sum.value
      // Only a finite total recovers. A count below 0 means that the row's key was changed in place.
      isSound &&= Number.isFinite(total) && group.rows >= 0
      if (group.rows) this.value.set(key, total)
      else for (const map of [groups, this.value]) map.delete(key)
    }
    return isSound
  }

  #amountIn({ id, row }: Entry<T>): number {
    const amount = this.#amountOf(row) ?? 0
    if (typeof amount === 'number') return amount
    throw new StoreError(
      'invalid-row',
      `sum() got a ${typeof amount} as the amount of row ${id}. Return a number, as with Number(row.cost).`,
    )
  }

  #dropIfOutdated(): void {
    if (this.#builtAt !== this.#table.version) this.#groups = undefined
  }
}
