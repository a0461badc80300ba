import { checkFunction } from '../../reactive/checkFunction.js'
import { batch } from '../../reactive/scheduler.js'
import { StoreError } from '../../reactive/StoreError.js'
import { untrack } from '../../reactive/untrack.js'
import { changedFields } from '../data/fields.js'
import { shownIn } from '../rowState.js'
import type { Table } from '../Table.js'
import type { EntityId, OptimisticOptions } from '../types.js'
import type { Journal } from './Journal.js'
import { settled, withEdit } from './layers.js'
import { Write, type Scope } from './Write.js'

type Merge = NonNullable<OptimisticOptions['merge']>

/** A write that shows before it is saved. It leaves an edit on each row, until it is settled. */
export class OptimisticWrite {
  readonly merge: Merge
  #status: 'pending' | 'confirmed' | 'rejected' = 'pending'
  readonly #edited = new Map<Table<unknown>, EntityId[]>()

  constructor(merge: Merge) {
    this.merge = merge
  }

  get status(): 'pending' | 'confirmed' | 'rejected' {
    return this.#status
  }

  /** Runs `action` as plain writes, and then turns what they did into edits. */
  apply(scope: Scope, action: () => void): void {
    Write.run(scope, { kind: 'optimistic', write: this }, (write) => {
      action()
      for (const journal of write.journals) this.#layer(journal)
    })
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
      for (const [table, ids] of this.#edited) {
        const journal = write.journalOf(table)
        for (const id of ids) {
          const state = table.layered.get(id)
          if (state) journal.replace(id, state, settled(state, table.rules))
        }
      }
    })
  }
}

/** Checks the arguments at once, and gives a promise that settles as `save` does. */
export function writeOptimistically<R>(
  scope: Scope,
  apply: () => void,
  save: () => R,
  options: OptimisticOptions = {},
): Promise<Awaited<R>> {
  Write.assertNoneOpen(scope, 'optimistic')
  checkFunction(save, 'save')
  const merge = typeof options === 'object' ? (options?.merge ?? 'rows') : options
  if (typeof options !== 'object' || (merge !== 'rows' && merge !== 'fields')) {
    throw new StoreError(
      'invalid-argument',
      `optimistic() was given ${String(merge)} as its way to merge. Pass { merge: 'fields' }, or nothing.`,
    )
  }
  return applyAndSave(new OptimisticWrite(merge), scope, apply, save)
}

async function applyAndSave<R>(
  write: OptimisticWrite,
  scope: Scope,
  apply: () => void,
  save: () => R,
): Promise<Awaited<R>> {
  let result: Awaited<R>
  try {
    write.apply(scope, apply)
    result = await untrack(save)
  } catch (error) {
    // Thrown inside the batch, so that a subscriber's error cannot take its place.
    return batch(() => {
      write.rollBack()
      throw error
    })
  }
  write.confirm()
  return result
}
