import type { StoreError } from '../reactive/StoreError.js'
import type { Entry } from '../stores/rowState.js'
import type { StoragePort } from '../stores/StoragePort.js'
import type { EntityId } from '../stores/types.js'
import { checkStorable } from './checkStorable.js'
import { describeRow } from './errors.js'
import type { Parcel, RowRecord } from './layout.js'
import { idsOf, Unsaved, type UnsavedWrite } from './Unsaved.js'

/** A parcel on its way, with the writes that it saves. */
export interface Shipment extends Parcel {
  readonly writes: UnsavedWrite[]
}

/** Decides which of a tab's writes can be saved. One with a row that cannot is held back whole. */
export class Outbox<T extends object> {
  readonly unsaved = new Unsaved()
  /** Records that the store refused. Each is backed up before its id is written or removed. */
  readonly unreadable = new Map<EntityId, RowRecord>()
  readonly #port: StoragePort<T>
  readonly #subject: string
  readonly #report: (error: StoreError) => void
  /** The rows that hold their writes back, until they are mended or removed. */
  #refused = new Map<Entry<T>, StoreError>()

  constructor(port: StoragePort<T>, subject: string, report: (error: StoreError) => void) {
    this.#port = port
    this.#subject = subject
    this.#report = report
  }

  /** Why a write is in memory only, if one is. */
  get refusal(): StoreError | undefined {
    return this.#refused.values().next().value
  }

  /** All that can be saved now. */
  pack(): Shipment {
    const writes = this.unsaved.without(this.#findRefused())
    const shipment: Shipment = { writes, rows: [], removed: [], replaced: [] }
    for (const id of idsOf(writes)) {
      const entry = this.#port.row(id)
      if (entry) shipment.rows.push({ id, row: entry.row, rank: entry.rank })
      else shipment.removed.push(id)
      const replaced = this.unreadable.get(id)
      if (replaced) shipment.replaced.push(replaced)
    }
    return shipment
  }

  /** Takes note of a shipment that has committed. */
  delivered({ writes, replaced }: Shipment): void {
    this.unsaved.forget(writes)
    for (const { id } of replaced) this.unreadable.delete(id)
  }

  clear(): void {
    this.unsaved.forget()
    this.unreadable.clear()
    this.#refused.clear()
  }

  #findRefused(): EntityId[] {
    const known = this.#refused
    this.#refused = new Map()
    for (const id of this.unsaved.ids) {
      const entry = this.#port.row(id)
      if (!entry) continue
      const describe = () => describeRow(id, this.#subject)
      const error = known.get(entry) ?? checkStorable(entry.row, this.#port.rules, describe)
      if (!error) continue
      this.#refused.set(entry, error)
      // The handler may mend the row, which must wait until this shipment is packed.
      if (!known.has(entry)) queueMicrotask(() => this.#report(error))
    }
    return Array.from(this.#refused.keys(), ({ id }) => id)
  }
}
