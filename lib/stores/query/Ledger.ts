import { ExactSum } from './ExactSum.js'

interface Group {
  readonly sum: ExactSum
  items: number
}

/** What one item has added, and under which keys. */
interface Share<K> {
  readonly amount: number
  readonly keys: readonly K[]
}

/** Totals by key. It remembers each item's share, since a row may be changed in place meanwhile. */
export class Ledger<K> {
  readonly totals = new Map<K, number>()
  readonly #groups = new Map<K, Group>()
  readonly #shares = new Map<object, Share<K>>()

  add(item: object, amount: number, keys: Iterable<K>): void {
    const share = { amount, keys: [...keys] }
    this.#shares.set(item, share)
    this.#count(share, 1)
  }

  /** Gives false if the totals have to be made anew: one that is not finite does not recover. */
  remove(item: object): boolean {
    const share = this.#shares.get(item)
    this.#shares.delete(item)
    return !!share && this.#count(share, -1)
  }

  /** Gives whether the totals that it changed are finite. */
  #count({ amount, keys }: Share<K>, sign: 1 | -1): boolean {
    let areFinite = true
    for (const key of keys) {
      let group = this.#groups.get(key)
      if (!group) this.#groups.set(key, (group = { sum: new ExactSum(), items: 0 }))
      group.sum.add(sign * amount)
      group.items += sign
      const total = group.sum.value
      areFinite &&= Number.isFinite(total)
      if (group.items) this.totals.set(key, total)
      else for (const map of [this.#groups, this.totals]) map.delete(key)
    }
    return areFinite
  }
}
