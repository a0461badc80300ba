// The writes to a row that has an id already, be that a temporary one.
import { StoreError } from '../../reactive/StoreError.js'
import { checkId } from '../../stores/checks.js'
import { copyData } from '../../stores/data/copyData.js'
import { copyRecord } from '../../stores/data/fields.js'
import { isRecord, type Fields } from '../../stores/data/isRecord.js'
import { confirmedIn, editsIn, type Entry } from '../../stores/rowState.js'
import type { Table } from '../../stores/Table.js'
import type { EntityId } from '../../stores/types.js'
import { withEdits } from '../../stores/write/layers.js'
import { OptimisticWrite } from '../../stores/write/OptimisticWrite.js'
import { checkSameId, updatedRowIn } from '../answers.js'
import type { Parts } from '../Parts.js'
import type { Intake } from '../rows/Intake.js'

export function updateRow<T extends object>(
  parts: Parts<T>,
  asked: EntityId,
  given: unknown,
): Promise<T> {
  const { server, rows, writes, errors } = parts
  const edit = new OptimisticWrite('fields', 'resource')
  const { id, changes } = errors.naming('update the row', () => {
    const id = targetOf(parts, asked)
    const changes = changesIn(parts, id, given)
    edit.lay(rows.table, id, changedEntry(rows.table, id, changes), Object.keys(changes))
    return { id, changes }
  })
  let isOvertaken = false

  function take(intake: Intake<T>, id: EntityId, sent: Fields, answer: unknown): T {
    const saved = updatedRowIn<T>(answer)
    const taken = saved ? intake.row(saved) : { id, row: intake.changes(id, sent as Partial<T>) }
    checkSameId(id, taken.id)
    // With no row under it, this would pass for the removal of one that storage has yet to bring.
    // The queue then rolls the edit back.
    if (taken.row) edit.lift(intake.journal)
    return taken.row!
  }

  return writes.add<T>(id, {
    edit,
    data: changes,
    fields: Object.keys(changes),
    narrow(id, fields) {
      for (const field of Object.keys(changes)) if (!fields.includes(field)) delete changes[field]
      isOvertaken = !fields.length
      edit.narrow(rows.table, rows.ids.resolve(id), fields)
    },
    async send(queuedAs, settle) {
      // The id is looked up at each use, since a fetch may bring the row and tell its type.
      const id = () => rows.ids.resolve(queuedAs)
      if (isOvertaken) {
        // The queue is in the middle of settling the write before.
        await undefined
        return settle(() => confirmedIn(rows.table.stateOf(id()))?.row as T)
      }
      const sent = errors.naming('update the row', () => writes.creations.withSavedIds(changes))
      const answer = await server.call('update', id(), copyData(sent))
      settle(() =>
        errors.checking('update', () =>
          rows.takeWrite((intake) => take(intake, id(), sent, answer)),
        ),
      )
    },
  })
}

export function removeRow<T extends object>(parts: Parts<T>, asked: EntityId): Promise<void> {
  const { server, rows, writes, errors } = parts
  const { table } = rows
  const edit = new OptimisticWrite('fields', 'resource')
  const id = errors.naming('remove the row', () => targetOf(parts, asked))
  edit.lay(table, id, undefined)

  function take(intake: Intake<T>, id: EntityId): void {
    intake.removal(id)
    // With nothing left underneath, an edit that was made after the removal cannot show the row.
    intake.journal.put(id, withEdits(undefined, editsIn(table.stateOf(id)), table.rules))
    edit.lift(intake.journal)
  }

  return writes.add<void>(id, {
    edit,
    async send(id, settle) {
      await server.call('remove', rows.ids.resolve(id))
      settle(() => rows.takeWrite((intake) => take(intake, rows.ids.resolve(id))))
    },
  })
}

function targetOf<T extends object>({ rows, writes }: Parts<T>, asked: EntityId): EntityId {
  const id = rows.ids.resolve(checkId(asked))
  if (!rows.ids.isTemporary(id) || writes.isCreating(id)) return id
  const reason = rows.table.stateOf(id)
    ? 'another resource is creating. Write to it through that one, or await its create().'
    : 'was not saved. Create the row again.'
  throw new StoreError('invalid-id', `${id} is the temporary id of a row that ${reason}`)
}

/** A copy, since a form may go on changing while the write waits. */
function changesIn<T extends object>(parts: Parts<T>, id: EntityId, given: unknown): Fields {
  if (typeof given !== 'object' || !given || !isRecord(given)) {
    throw new StoreError('invalid-argument', 'Pass the changes as an object of fields.')
  }
  // `{ ...row, done: true }` may carry the temporary id, which must not outlive the draft.
  const isKept = ([field, value]: [string, unknown]) => !isDraftId(parts, id, field, value)
  return Object.fromEntries(Object.entries(copyData(given)).filter(isKept))
}

function isDraftId<T extends object>(
  { rows, writes }: Parts<T>,
  id: EntityId,
  field: string,
  value: unknown,
): boolean {
  const key = rows.ids.keyOf(id)
  if (value !== key) return false
  const row = rows.table.entries.get(id)?.row
  if (!row) return rows.ids.isTemporary(key)
  if (key === id && !writes.isCreating(id)) return false
  // Another field may hold the same value, so ask the id getter which one it reads.
  return rows.table.rules.readId(copyRecord(row, { [field]: `not ${key}` })) !== id
}

/** For a row that is not in the store, the changes alone. They show once a fetch brings it. */
function changedEntry<T>(table: Table<T>, id: EntityId, changes: Fields): Entry<T> {
  const shown = table.entries.get(id)
  if (!shown) return { id, row: changes as T, rank: table.nextRank }
  const row = table.rules.admit(copyRecord(shown.row, changes))
  if (table.rules.idOf(row) === id) return { id, row, rank: shown.rank }
  throw new StoreError('invalid-id', `The changes give row ${id} another id. Leave the id out.`)
}
