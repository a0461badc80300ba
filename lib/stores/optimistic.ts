import { batch } from '../reactive/scheduler.js'
import { untrack } from '../reactive/untrack.js'
import { confirmed, surviving } from './entry.js'
import type { SlotChange, Table } from './Table.js'

/**
 * Each slot that an optimistic write makes is a draft, which points to what it covered. Overlapping
 * writes thus form a chain under each id, and can settle in any order. A plain write starts afresh,
 * which is how a rollback spares it.
 */
export async function writeOptimistically<T, R>(
  table: Table<T>,
  apply: () => void,
  save: () => R,
): Promise<Awaited<R>> {
  let drafts: SlotChange<T>[] = []
  let result: Awaited<R> | undefined
  try {
    table.write(() => {
      apply()
      for (const { id, before, after } of table.netChanges()) {
        table.put(id, { ...after, id, draft: { under: before } })
      }
      drafts = table.netChanges()
    }, 'optimistic')
    result = await untrack(save)
  } catch (error) {
    // Thrown inside the batch, so that a subscriber's error cannot take its place.
    batch(() => {
      table.write(() => rollBack(table, drafts), 'rollback')
      throw error
    })
  }
  batch(() => confirm(table, drafts))
  return result!
}

function rollBack<T>(table: Table<T>, drafts: SlotChange<T>[]): void {
  for (const { id, after } of drafts) {
    after!.draft!.rejected = true
    table.put(id, surviving(table.slots.get(id)))
  }
}

function confirm<T>(table: Table<T>, drafts: SlotChange<T>[]): void {
  const changes: SlotChange<T>[] = []
  for (const { id, after } of drafts) {
    const before = confirmed(after)
    const shown = table.slots.get(id)
    after!.draft = undefined
    if (confirmed(shown) === after) changes.push({ id, before, after })
    if (shown === after && !after!.row) table.slots.delete(id)
  }
  table.publish(changes, 'confirm', drafts)
}
