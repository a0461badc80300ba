import { StoreError } from '../../reactive/StoreError.js'
import { checkRow } from '../../stores/checks.js'
import { copyRecord } from '../../stores/data/fields.js'
import { isSameData } from '../../stores/data/isSameData.js'
import { confirmedIn, editsIn } from '../../stores/rowState.js'
import { twinOf } from '../../stores/twinOf.js'
import type { EntityId } from '../../stores/types.js'
import type { Journal } from '../../stores/write/Journal.js'
import { withEdits } from '../../stores/write/layers.js'
import { receiveRemoval, receiveRow } from '../../stores/write/receive.js'
import type { RowDates } from './RowDates.js'
import type { RowIds } from './RowIds.js'

/** What was taken in about one row: these fields, or with none the whole row or its removal. */
export interface Word<T> {
  readonly id: EntityId
  readonly fields?: Partial<T>
}

/** The answer to a read, or else a push or a confirmation. */
export type Origin = 'fetch' | 'write'

/**
 * The values of rows that a fetch put in a store, and of which only the server has spoken since.
 * No other is ever collected, since no list may be able to bring it back.
 */
export const fetchedEntries = new WeakSet<object>()

/** Puts one answer or push underneath the pending edits, less whatever a later one has overtaken. */
export class Intake<T extends object> {
  readonly journal: Journal<T>
  readonly words: Word<T>[] = []
  readonly #origin: Origin
  readonly #date: number
  readonly #dates: RowDates<T>
  readonly #ids: RowIds<T>

  constructor(
    journal: Journal<T>,
    origin: Origin,
    date: number,
    dates: RowDates<T>,
    ids: RowIds<T>,
  ) {
    this.journal = journal
    this.#origin = origin
    this.#date = date
    this.#dates = dates
    this.#ids = ids
  }

  /** Takes a whole row, and gives it as the store admits it. */
  row(given: T): { id: EntityId; row: T } {
    const { rules } = this.journal.table
    const row = rules.admit(given)
    const id = this.#idOf(row)
    const later = this.#dates.since(id, this.#date)
    if (later !== 'all') this.#put({ id }, later.length ? this.#merge(row, later) : row)
    return { id, row }
  }

  /** Takes some fields of a row, which need not be in the store yet. */
  part(fields: T): EntityId {
    const id = this.#ids.resolve(this.#idOf(checkRow(fields)))
    const later = this.#dates.since(id, this.#date)
    if (later === 'all') return id
    const row = this.#merge(this.#confirmed(id) ?? fields, [fields, ...later])
    // The schema may have given the id another type.
    const word = { id: this.#idOf(row), fields }
    this.#put(word, row)
    return word.id
  }

  /** Takes changes that the server has just accepted. Gives the row, if the store has it. */
  changes(id: EntityId, fields: Partial<T>): T | undefined {
    const known = this.#confirmed(id)
    if (known) this.#put({ id, fields }, this.#merge(known, [fields]))
    else this.words.push({ id, fields })
    return this.#confirmed(id)
  }

  removal(id: EntityId): void {
    const later = this.#dates.since(id, this.#date)
    if (later === 'all' || later.length) return
    receiveRemoval(this.journal, id)
    this.words.push({ id })
  }

  #put(word: Word<T>, row: T): void {
    const { table } = this.journal
    this.#adoptEarlyEdits(word.id)
    const known = confirmedIn(table.stateOf(word.id))
    const isFetched = known ? fetchedEntries.has(known) : this.#origin === 'fetch'
    // A server that agrees with an edit leaves the object that shows, and so wakes nobody.
    const shown = table.layered.get(word.id)?.shown?.row
    receiveRow(this.journal, shown && isSameData(shown, row) ? shown : row)
    if (isFetched) fetchedEntries.add(confirmedIn(table.stateOf(word.id))!)
    this.words.push(word)
  }

  /** Takes over the edits that were made to `'123'` before the row came and proved to be `123`. */
  #adoptEarlyEdits(id: EntityId): void {
    const { table } = this.journal
    if (!table.layered.size || table.stateOf(id)) return
    const twin = twinOf(id)
    const early = table.layered.get(twin)
    if (!early || early.base || early.shown) return
    for (const { write } of editsIn(early)) write.follow(table, id)
    this.journal.put(twin, undefined)
    this.journal.put(id, withEdits(undefined, editsIn(early), table.rules))
  }

  #merge(row: T, patches: readonly Partial<T>[]): T {
    const fields = Object.fromEntries(patches.flatMap((patch) => Object.entries(patch)))
    return this.journal.table.rules.admit(copyRecord(row, fields))
  }

  #confirmed(id: EntityId): T | undefined {
    return confirmedIn(this.journal.table.stateOf(id))?.row
  }

  #idOf(row: T): EntityId {
    const { rules } = this.journal.table
    if (rules.readId(row) != null) return rules.idOf(row)
    throw new StoreError(
      'invalid-id',
      `A row with the fields { ${Object.keys(row).join(', ')} } has no id. Check the response's status, and the store's id getter.`,
    )
  }
}
