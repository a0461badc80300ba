import { Derived } from '../../reactive/Derived.js'

/** A derived map that counts as changed only when its content is. The map is its own stamp. */
export class DerivedMap<K> extends Derived<ReadonlyMap<K, number>> {
  override accept(map: ReadonlyMap<K, number>): void {
    if (this.differsFrom(map)) super.accept(map, map)
  }

  override differsFrom(stamp: unknown): boolean {
    const own = this.stamp
    if (stamp === own) return false
    if (!(stamp instanceof Map && own instanceof Map) || stamp.size !== own.size) return true
    for (const [key, value] of own) if (!Object.is(stamp.get(key), value)) return true
    return false
  }
}
