import { changedFields } from '../data/fields.js'
import { editsIn, shownIn, type Entry } from '../rowState.js'
import type { Table } from '../Table.js'
import type { EntityId, OptimisticOptions } from '../types.js'
import type { Journal } from './Journal.js'
import { settled, withEdit, withEdits } from './layers.js'
import { Write, writeTo, type Scope } from './Write.js'

type Merge = NonNullable<OptimisticOptions['merge']>
type Status = 'pending' | 'confirmed' | 'rejected'
type Author = 'app' | 'resource'

/** A write that shows before it is saved. It leaves an edit on each row, until it is settled. */
export class OptimisticWrite {
  static #count = 0
  /** Of two writes, the later has the higher. */
  readonly serial = ++OptimisticWrite.#count
  readonly merge: Merge
  /** A resource's write is between it and the server, so undo neither records nor reverses it. */
  readonly author: Author
  #status: Status = 'pending'
  readonly #edited = new Map<Table<unknown>, EntityId[]>()

  constructor(merge: Merge, author: Author = 'app') {
    this.merge = merge
    this.author = author
  }

  get status(): Status {
    return this.#status
  }

  /** Runs `action` as plain writes, and then turns what they did into edits. */
  apply(scope: Scope, action: () => void): void {
    Write.run(scope, { kind: 'optimistic', write: this }, (write) => {
      action()
      for (const journal of write.journals) this.#layer(journal)
    })
  }

  /**
   * Lays one edit on a row, as it is given. Its `fields` count as written even if they are
   * unchanged, and on a row that does not show they wait for one that does.
   */
  lay<T>(table: Table<T>, id: EntityId, entry: Entry<T> | undefined, fields?: string[]): void {
    writeTo(table, { kind: 'optimistic', write: this }, (journal) => {
      const state = table.stateOf(id)
      const edit = { write: this, entry, fields }
      if (shownIn(state) || !fields) journal.replace(id, state, withEdit(state, edit))
      else journal.replace(id, state, withEdits(state, [...editsIn(state), edit], table.rules))
    })
    this.follow(table, id)
  }

  /** Notes that it has an edit under this id, as when a row has moved there with its edits. */
  follow<T>(table: Table<T>, id: EntityId): void {
    const key = table as Table<unknown>
    this.#edited.set(key, [...(this.#edited.get(key) ?? []), id])
  }

  /** Has its edit of this row cover only these fields. */
  narrow<T>(table: Table<T>, id: EntityId, fields: readonly string[]): void {
    writeTo(table, { kind: 'optimistic', write: this }, (journal) => {
      const state = table.stateOf(id)
      const edits = editsIn(state).map((edit) => (edit.write === this ? { ...edit, fields } : edit))
      journal.replace(id, state, withEdits(state, edits, table.rules))
    })
  }

  /** Takes its edits off as part of another write, which has put what replaces them underneath. */
  lift<T>(journal: Journal<T>): void {
    this.#status = 'rejected'
    this.#settleIn(journal)
  }

  confirm(): void {
    this.#status = 'confirmed'
    this.#settle('confirm')
  }

  rollBack(): void {
    this.#status = 'rejected'
    this.#settle('rollback')
  }

  #layer<T>(journal: Journal<T>): void {
    const changes = journal.changes().filter(({ before, after }) => before !== after)
    for (const { id, before, after } of changes) {
      const [under, entry] = [shownIn(before), shownIn(after)]
      const isPatch = this.merge === 'fields' && under && entry
      const fields = isPatch ? changedFields(under.row, entry.row) : undefined
      journal.put(id, withEdit(before, { write: this, entry, fields }))
    }
    const ids = changes.map(({ id }) => id)
    this.#edited.set(journal.table as Table<unknown>, ids)
  }

  #settle(kind: 'confirm' | 'rollback'): void {
    Write.run('all', { kind, write: this }, (write) => {
      for (const table of this.#edited.keys()) this.#settleIn(write.journalOf(table))
    })
  }

  #settleIn<T>(journal: Journal<T>): void {
    const { table } = journal
    for (const id of this.#edited.get(table as Table<unknown>) ?? []) {
      const state = table.layered.get(id)
      if (state) journal.replace(id, state, settled(state, table.rules))
    }
  }
}
