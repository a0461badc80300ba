import { Derived } from '../reactive/Derived.js'
import type { Buckets } from './Buckets.js'

/** The size of each group of an index. Like a `DerivedList`, it changes only with its content. */
export class Counts<T, K> extends Derived<ReadonlyMap<K, number>> {
  constructor(buckets: Buckets<T, K>) {
    const sizes = buckets.sizes()
    super(() => {
      void sizes.current
      return new Map(Array.from(buckets.groups(), ([key, group]) => [key, group.size]))
    })
  }

  override accept(counts: ReadonlyMap<K, number>): void {
    if (this.differsFrom(counts)) super.accept(counts, counts)
  }

  override differsFrom(stamp: unknown): boolean {
    const own = this.stamp
    if (stamp === own) return false
    if (!(stamp instanceof Map && own instanceof Map) || stamp.size !== own.size) return true
    return [...own].some(([key, count]) => stamp.get(key) !== count)
  }
}
