import { randomId } from '../../stores/randomId.js'
import { confirmedIn } from '../../stores/rowState.js'
import type { Table } from '../../stores/Table.js'
import { twinOf } from '../../stores/twinOf.js'
import type { EntityId } from '../../stores/types.js'

/** Far from the small negative ids that some servers give to rows such as "nobody". */
const FIRST_NUMBER = -1_000_000_001

/** The names that one row goes by: the server's id, that id as text from a URL, and a temporary id. */
export class RowIds<T> {
  /** One count for all stores, so that a temporary id in a foreign key names only one row. */
  static #nextNumber = FIRST_NUMBER
  readonly #table: Table<T>
  /** Those that were made here, as text. They outlast `clear`, so that no server ever sees one. */
  readonly #temporary = new Set<string>()
  readonly #savedAs = new Map<string, EntityId>()
  readonly #createdAs = new Map<EntityId, EntityId>()

  constructor(table: Table<T>) {
    this.#table = table
  }

  /** The id under which the store has this row, or would have it. */
  resolve(id: EntityId): EntityId {
    const saved = this.#savedAs.get(String(id))
    if (saved !== undefined) return saved
    const known = spellingsOf(id).filter((each) => this.#table.stateOf(each))
    // One spelling may hold only edits, made before storage brought the row under the other.
    return known.find((each) => this.#hasRow(each)) ?? known[0] ?? id
  }

  /** The first id that the row had. */
  keyOf(id: EntityId): EntityId {
    return this.#createdAs.get(id) ?? id
  }

  isTemporary(id: EntityId): boolean {
    return this.#temporary.has(String(id))
  }

  /**
   * New temporary ids, of the type that the store's ids have, or in an empty store of both types.
   * The later ones are for a schema that wants a UUID or a positive number.
   */
  *propose(): Iterable<EntityId> {
    const [sample] = this.#table.entries.keys()
    while (this.#table.stateOf(RowIds.#nextNumber)) RowIds.#nextNumber--
    const [uuid, negative] = [randomId(), RowIds.#nextNumber--]
    for (const id of [`new-${uuid}`, negative, uuid, Number.MAX_SAFE_INTEGER + negative]) {
      if (sample !== undefined && typeof id !== typeof sample) continue
      this.#temporary.add(String(id))
      yield id
    }
  }

  link(temporary: EntityId, saved: EntityId): void {
    // Some servers give the id of a removed row to the next one.
    const former = this.#createdAs.get(saved)
    if (former !== undefined) this.#savedAs.delete(String(former))
    this.#savedAs.set(String(temporary), saved)
    this.#createdAs.set(saved, temporary)
  }

  clear(): void {
    this.#savedAs.clear()
    this.#createdAs.clear()
  }

  #hasRow(id: EntityId): boolean {
    return this.#table.entries.has(id) || !!confirmedIn(this.#table.stateOf(id))
  }
}

/** The id, and then the same id in the other type, if there is one. */
function spellingsOf(id: EntityId): EntityId[] {
  const twin = twinOf(id)
  return Number.isNaN(twin) ? [id] : [id, twin]
}
