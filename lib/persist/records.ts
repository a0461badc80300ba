import type { EntityId } from '../stores/types.js'
import type { RowRecord } from './Transaction.js'

export const isWellFormed = ({ rank, row }: RowRecord): boolean =>
  Number.isFinite(rank) && typeof row === 'object' && row !== null

/** Names a row in a message. Quotes tell the id `'1'` from `1`. */
export const describeRow = (id: EntityId, subject: string): string =>
  `row ${JSON.stringify(id)} of ${subject}`
