import { Derived } from '../reactive/Derived.js'

export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false
  return true
}

/** A derived collection that counts as changed only when its content is. It is its own stamp. */
export class Distinct<T extends object> extends Derived<T> {
  readonly #same: (a: T, b: T) => boolean

  constructor(compute: () => T, same: (a: T, b: T) => boolean) {
    super(compute)
    this.#same = same
  }

  override accept(value: T): void {
    if (!this.#holds(value)) super.accept(value, value)
  }

  override differsFrom(stamp: unknown): boolean {
    if (stamp === this.stamp) return false
    if (!this.#holds(stamp)) return true
    // It changed and changed back, as in a rollback: return to the very value that was emitted.
    super.accept(stamp as T, stamp)
    return false
  }

  /** Before the first run there is no stamp, and that of an error is a symbol. */
  #holds(other: unknown): boolean {
    return (
      typeof other === 'object' &&
      typeof this.stamp === 'object' &&
      this.#same(other as T, this.value)
    )
  }
}
