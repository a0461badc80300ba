import { StoreError } from '../reactive/StoreError.js'
import type { StoragePort } from '../stores/StoragePort.js'
import type { EntityId } from '../stores/types.js'
import type { DatabaseTransaction } from './DatabaseTransaction.js'
import { describeRow, migrationFailed } from './errors.js'
import { isWellFormed, type Meta, type RowRecord } from './layout.js'
import type { Migrator } from './Migrator.js'

export interface Upgrade {
  /** All records as they are after the upgrade, without those that failed it. */
  readonly records: RowRecord[]
  /** The first that failed. If one did, the transaction must be aborted. */
  readonly failure: { error: StoreError; record: RowRecord } | undefined
}

/** Rewrites each row in the app's current version, as the revision that follows `meta`. */
export async function upgradeRows<T extends object>(
  transaction: DatabaseTransaction,
  meta: Meta,
  { migrator, port, subject }: { migrator: Migrator; port: StoragePort<T>; subject: string },
): Promise<Upgrade> {
  const stored = await transaction.readAll()
  const revision = meta.revision + 1
  // What was damaged before is no fault of a migration, and stays as it is.
  const records = stored.filter((record) => !isWellFormed(record))
  const taken = new Set<EntityId>(records.map(({ id }) => id))
  let failure: Upgrade['failure']

  for (const record of stored.filter(isWellFormed)) {
    const rowSubject = describeRow(record.id, subject)
    try {
      const row = migrator.migrate(record.row, meta.version, rowSubject)
      const { id, rank } = port.admit(row, record.rank)
      if (taken.has(id)) throw new Error(`Another row has the id ${id} too`)
      // A row may have a new id, and an earlier one may have moved into its old place.
      if (id !== record.id && !taken.has(record.id)) transaction.delete(record.id)
      transaction.put({ id, rank, row }, revision)
      taken.add(id)
      records.push({ id, rank, revision, row })
    } catch (error) {
      const isExplained = error instanceof StoreError && error.code === 'migration-failed'
      failure ??= {
        error: isExplained ? error : migrationFailed(rowSubject, migrator.version, error),
        record,
      }
    }
  }
  return { records, failure }
}
