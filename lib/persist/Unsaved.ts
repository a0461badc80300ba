import type { ConfirmedWrite } from '../stores/StoragePort.js'
import type { EntityId } from '../stores/types.js'

/** What a tab has changed and the database has yet to commit. The rows themselves are in the store. */
export class Unsaved {
  /** The ids that were written or removed. */
  readonly ids = new Set<EntityId>()
  /** Those removed by writes that did nothing else. They can be saved ahead, to make room. */
  readonly removals = new Set<EntityId>()
  /** Whether rows that this tab has not seen yet are to go too. */
  cleared = false

  get isEmpty(): boolean {
    return !this.ids.size && !this.cleared
  }

  note({ written, removed, cleared }: ConfirmedWrite): void {
    for (const id of written) this.ids.add(id)
    for (const id of removed) this.ids.add(id)
    if (!written.length) for (const id of removed) this.removals.add(id)
    this.cleared ||= cleared
  }

  /** Takes in the changes that came after these. */
  absorb(later: Unsaved): this {
    for (const id of later.ids) this.ids.add(id)
    for (const id of later.removals) this.removals.add(id)
    this.cleared ||= later.cleared
    return this
  }
}
