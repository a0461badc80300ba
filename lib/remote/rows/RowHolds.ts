import type { EntityId } from '../../stores/types.js'

/** Counts the cached queries that name each row. Ids are kept as text, as a URL may have given them. */
export class RowHolds {
  readonly #counts = new Map<string, number>()
  readonly #held = new Map<object, Set<string>>()

  hold(query: object, ids: readonly EntityId[]): void {
    const held = this.#held.get(query) ?? new Set()
    this.#held.set(query, held)
    for (const id of ids.map(String)) {
      if (!held.has(id)) this.#counts.set(id, (this.#counts.get(id) ?? 0) + 1)
      held.add(id)
    }
  }

  /** Gives the ids that no other query holds. */
  release(query: object): string[] {
    const held = [...(this.#held.get(query) ?? [])]
    this.#held.delete(query)
    for (const id of held) {
      const count = this.#counts.get(id)! - 1
      if (count) this.#counts.set(id, count)
      else this.#counts.delete(id)
    }
    return held.filter((id) => !this.#counts.has(id))
  }
}
