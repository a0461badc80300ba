import { Derived } from '../reactive/Derived.js'

/** A derived list that counts as changed only when its items are. The list is its own stamp. */
export class DerivedList<T> extends Derived<readonly T[]> {
  override accept(items: readonly T[]): void {
    if (!this.#holds(items)) super.accept(items, items)
  }

  override differsFrom(stamp: unknown): boolean {
    if (!this.#holds(stamp)) return stamp !== this.stamp
    // If it changed and changed back, as in a rollback, return to the very array that was emitted.
    super.accept(stamp, stamp)
    return false
  }

  #holds(items: unknown): items is readonly T[] {
    const own = this.stamp
    // Before the first run, and after a throw, the stamp is not a list.
    if (!Array.isArray(items) || !Array.isArray(own) || items.length !== own.length) return false
    if (items !== own) for (let i = 0; i < own.length; i++) if (items[i] !== own[i]) return false
    return true
  }
}
