import { bound } from '../reactive/bound.js'
import { Cell } from '../reactive/Cell.js'
import { checkFunction } from '../reactive/checkFunction.js'
import { Derived } from '../reactive/Derived.js'
import { ReadableStore } from '../reactive/ReadableStore.js'
import { batch } from '../reactive/scheduler.js'
import { StoreError } from '../reactive/StoreError.js'
import { untrack } from '../reactive/untrack.js'
import { warnOnce } from '../reactive/warnOnce.js'
import { checkId, checkRow, checkSync } from './checks.js'
import { copyData } from './data/copyData.js'
import { changedFields, copyRecord, withFields } from './data/fields.js'
import { hasPrivateMembers, isRecord, type Fields } from './data/isRecord.js'
import type { EntityStore } from './EntityStore.js'
import { Lookup } from './query/Lookup.js'
import type { Table } from './Table.js'
import { tableOf } from './tableOf.js'
import type { EntityId } from './types.js'

/** The row that is being edited. A new one of these makes a new copy. */
interface Subject<T> {
  readonly id: EntityId
  /** What was last typed into a bound input, with the stored row that came of it. */
  readonly typed?: { readonly value: T; readonly row: T | undefined }
}

/**
 * A writable store of one row, for `bind:`. Its value is a copy, or `undefined` while there is no
 * such row, and each change is an `update` of the fields that differ.
 */
export class EditableRow<T extends object> extends ReadableStore<T | undefined> {
  readonly #store: EntityStore<T>
  readonly #table: Table<T>
  readonly #subject: Cell<Subject<T>>
  /** What each copy held when it was made or last set, which tells what has been changed in it. */
  readonly #originals: WeakMap<T, T>

  constructor(store: EntityStore<T>, id: EntityId) {
    const table = tableOf(store, 'EditableRow')
    const subject = new Cell<Subject<T>>({ id: checkId(id) })
    const originals = new WeakMap<T, T>()
    super(
      new Derived(() => {
        const { id, typed } = subject.current
        const row = new Lookup(table.listeners, id, () => table.find(id)?.row).current
        if (!row) return undefined
        const copy = copyRow(row)
        if (typed?.row === row) keepTypedSpaces(copy, typed.value)
        originals.set(copy, row)
        return copy
      }),
    )
    this.#store = store
    this.#table = table
    this.#subject = subject
    this.#originals = originals
  }

  /** A copy of the row now, as a tracked read. */
  @bound
  get(): T | undefined {
    return this.current
  }

  /** Writes the fields that differ. If the store refuses them, it throws and shows the row again. */
  @bound
  set(value: T | undefined): void {
    const { id } = this.#subject.value
    const stored = this.#table.entries.get(id)?.row
    if (!stored) {
      return warnOnce(
        this,
        `An EditableRow was set while there is no row ${id}. Add the row first.`,
      )
    }
    batch(() => {
      // Whatever happens, the copy may have been changed in place, and must be made again.
      this.#subject.set({ id })
      const original = this.#originals.get(checkRow(value)!)
      const edited = copyRow(value!)
      const fields = changedFields(original ?? stored, edited)
      if (fields.length) this.#store.update((row) => withFields(row, edited, fields), id)
      if (original) this.#originals.set(value!, edited)
      const newId = this.#table.entries.has(id) ? id : this.#table.rules.idOf(edited)
      const row = this.#table.entries.get(newId)?.row
      this.#subject.set({ id: newId, typed: original && { value: edited, row } })
    })
  }

  /** Sets the row to what `updater` makes of a copy. With no such row, it does nothing. */
  @bound
  update(updater: (row: T) => T): void {
    checkFunction(updater, 'updater')
    const stored = this.#table.entries.get(this.#subject.value.id)?.row
    untrack(() => this.set(stored && checkSync(updater(copyRow(stored)), 'updater')))
  }
}

/** `copyData` would share an instance that has getters, and the row itself is never shared. */
function copyRow<T extends object>(row: T): T {
  if (isRecord(row)) return copyData(row)
  if (!hasPrivateMembers(row)) return copyRecord(row, copyData({ ...row }) as Fields)
  throw new StoreError(
    'invalid-row',
    `An EditableRow cannot copy a ${row.constructor.name}, which has private or $state fields. Keep rows as plain objects, or write with update().`,
  )
}

/** A store that trims text would take each space out of the input as it is typed. */
function keepTypedSpaces(copy: object, typed: object): void {
  for (const [key, value] of Object.entries(copy)) {
    const text = (typed as Fields)[key]
    if (typeof text === 'string' && text.trim() === value) Object.assign(copy, { [key]: text })
  }
}
