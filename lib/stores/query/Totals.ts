import { Signal } from '../../reactive/Signal.js'
import { StoreError } from '../../reactive/StoreError.js'
import { untrack } from '../../reactive/untrack.js'
import { warnOnce } from '../../reactive/warnOnce.js'
import { ALL } from '../RowListeners.js'
import type { Entry } from '../rowState.js'
import type { Table } from '../Table.js'
import type { KeysOf } from './Buckets.js'
import { InputWatch } from './InputWatch.js'
import { Ledger } from './Ledger.js'

type AmountOf<T> = (row: T) => number | null | undefined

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
  #ledger: Ledger<K> | undefined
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
    if (this.#ledger) return
    const ledger = new Ledger<K>()
    this.accept(ledger.totals)
    untrack(() =>
      this.#inputs.run(() => {
        for (const entry of this.#table.entries.values()) this.#add(ledger, entry)
      }),
    )
    this.#ledger = ledger
    this.#builtAt = this.#table.version
  }

  hear(before?: Entry<T>, after?: Entry<T>): void {
    const ledger = before || after ? this.#ledger : undefined
    this.#ledger = undefined
    this.stamp = {}
    this.notify()
    this.#inputs.run(() => {
      // With nothing to keep up, a new row is still tried, so that a bad one is refused.
      if (!ledger) return void (after && this.#amountIn(after))
      // The new value comes first, so that a key with one row keeps its place in the map.
      if (after) this.#add(ledger, after)
      if (!before || ledger.remove(before)) this.#ledger = ledger
    })
  }

  #add(ledger: Ledger<K>, entry: Entry<T>): void {
    ledger.add(entry, this.#amountIn(entry), this.#keysOf(entry))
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
    if (this.#builtAt !== this.#table.version) this.#ledger = undefined
  }
}
