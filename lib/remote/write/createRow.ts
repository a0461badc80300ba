import { StoreError } from '../../reactive/StoreError.js'
import { copyData } from '../../stores/data/copyData.js'
import { changedFields, withFields } from '../../stores/data/fields.js'
import { confirmedIn, editsIn, type Edit, type Entry } from '../../stores/rowState.js'
import type { EntityId } from '../../stores/types.js'
import type { Journal } from '../../stores/write/Journal.js'
import { merge, withEdits } from '../../stores/write/layers.js'
import { OptimisticWrite } from '../../stores/write/OptimisticWrite.js'
import { rowIn } from '../answers.js'
import type { Parts } from '../Parts.js'

export type Draft<T, Input> = (input: Input, temporaryId: EntityId) => T

/** Shows a draft under a temporary id, and puts the server's row in its place. */
export function createRow<T extends object, Input>(
  parts: Parts<T>,
  given: Input,
  makeDraft: Draft<T, Input> = (input, id) => ({ ...input, id }) as unknown as T,
): Promise<T> {
  const { server, rows, writes, errors } = parts
  const input = copyData(given)
  const edit = new OptimisticWrite('fields', 'resource')
  const draft = errors.naming('show a draft of the new row', () => {
    // A `draft` may put the id in its input, and a write that held its own would wait for itself.
    const entry = draftOf(parts, (id) => makeDraft(copyData(input), id))
    edit.lay(rows.table, entry.id, entry)
    return entry
  })
  // An id that `draft` chose may equal any field of another row by chance.
  if (rows.ids.isTemporary(draft.id)) writes.creations.begin(draft.id)

  function take(answer: unknown, sentAt: number): T {
    const saved = rowIn<T>(answer)
    // Whatever was written to the row while this answer was on its way is later than its creation.
    const savedId = rows.ids.resolve(rows.table.rules.readId(saved)!)
    const date = rows.written.wasSavedAfter(savedId, sentAt) ? sentAt : undefined
    const { id, row } = rows.takeWrite((intake) => {
      const taken = intake.row(saved)
      if (taken.id === draft.id) edit.lift(intake.journal)
      else replaceDraft(intake.journal, draft, edit, taken.id)
      return taken
    }, date)
    writes.creations.end(draft.id, id)
    if (id !== draft.id) {
      rows.link(draft.id, id)
      writes.move(draft.id, id)
    }
    return row
  }

  return writes.add<T>(draft.id, {
    edit,
    isCreation: true,
    data: input,
    send: (_, settle) =>
      rows.dates.during(async (sentAt) => {
        const sent = errors.naming('create the row', () => writes.creations.withSavedIds(input))
        const answer = await server.call('create', sent)
        settle(() => errors.checking('create', () => take(answer, sentAt)))
      }),
  })
}

/** Only the schema can tell what an id has to look like, so it is offered one after another. */
function draftOf<T extends object>({ rows }: Parts<T>, make: (id: EntityId) => T): Entry<T> {
  const { table } = rows
  const refusals: unknown[] = []
  for (const temporaryId of rows.ids.propose()) {
    try {
      const row = table.rules.admit(make(temporaryId))
      const id = table.rules.idOf(row)
      if (!table.stateOf(id)) return { id, row, rank: table.nextRank++ }
      refusals.push(new StoreError('duplicate-id', `The id ${id} is taken`))
    } catch (error) {
      refusals.push(error)
    }
  }
  // The one with the fewest issues does not blame the id for what is wrong with another field.
  const [refusal] = refusals.sort((a, b) => issueCountOf(a) - issueCountOf(b))
  if (!(refusal instanceof StoreError)) throw refusal
  const remedy =
    'Give the resource a draft(input, temporaryId) that makes a whole row with that id.'
  const message = `${refusal.message.replace(/\.$/, '')}. ${remedy}`
  throw new StoreError(refusal.code, message, { cause: refusal.cause })
}

function issueCountOf(refusal: unknown): number {
  return refusal instanceof StoreError && Array.isArray(refusal.cause) ? refusal.cause.length : 1
}

/** Makes the draft and the saved row one. It has the draft's place, and what was written to either. */
function replaceDraft<T>(
  journal: Journal<T>,
  draft: Entry<T>,
  creation: OptimisticWrite,
  id: EntityId,
): void {
  const { table } = journal
  const [drafted, saved] = [table.stateOf(draft.id), table.stateOf(id)]
  const changesIn = (entry: Entry<T>) => changedFields(draft.row, entry.row)

  let confirmed = confirmedIn(saved)
  confirmed &&= { ...confirmed, rank: draft.rank }
  // A plain write to the store goes into the draft itself.
  const local =
    editsIn(drafted).find(({ write }) => write === creation)?.entry ?? confirmedIn(drafted)
  if (local && local.row !== draft.row) {
    confirmed = merge(confirmed, { entry: local, fields: changesIn(local) }, table.rules)
  }

  const move = ({ write, entry, fields }: Edit<T>): Edit<T> => {
    write.follow(table, id)
    if (!entry) return { write, entry }
    fields ??= changesIn(entry)
    const row = confirmed ? withFields(confirmed.row, entry.row, fields) : entry.row
    return { write, entry: { id, row, rank: draft.rank }, fields }
  }
  const moved = editsIn(drafted).filter(({ write }) => write !== creation)
  const edits = [...editsIn(saved), ...moved.map(move)]
  edits.sort((a, b) => a.write.serial - b.write.serial)
  journal.put(draft.id, undefined)
  journal.put(id, withEdits(confirmed, edits, table.rules))
}
