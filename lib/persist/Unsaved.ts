import type { ConfirmedWrite } from '../stores/StoragePort.js'
import type { EntityId } from '../stores/types.js'

/** A write that is saved whole or not at all. Its rows are in the store. */
export interface UnsavedWrite {
  ids: readonly EntityId[]
  /** It can be saved ahead of the others, to make room. */
  onlyRemoves: boolean
  /** Whether rows that this tab has not seen yet are to go too. */
  dropsUnseen: boolean
}

/** What a tab has changed and the database has yet to commit. */
export class Unsaved {
  readonly #writes = new Set<UnsavedWrite>()

  get writes(): UnsavedWrite[] {
    return [...this.#writes]
  }

  get isEmpty(): boolean {
    return !this.#writes.size
  }

  get ids(): Set<EntityId> {
    return idsOf(this.#writes)
  }

  get dropsUnseen(): boolean {
    return !!this.#lastClear()
  }

  note({ ids, onlyRemoves, unseen }: ConfirmedWrite): void {
    const undone = unseen === 'restored' && this.#lastClear()
    if (undone) undone.dropsUnseen = false
    this.#writes.add({ ids, onlyRemoves, dropsUnseen: unseen === 'dropped' })
  }

  /** Has each of these rows saved, as a write of its own. */
  include(ids: Iterable<EntityId>): void {
    const known = this.ids
    for (const id of ids) {
      if (!known.has(id)) this.#writes.add({ ids: [id], onlyRemoves: false, dropsUnseen: false })
    }
  }

  /** Forgets the writes to all other ids. */
  keepOnly(ids: ReadonlySet<EntityId>): void {
    for (const write of this.#writes) write.ids = write.ids.filter((id) => ids.has(id))
  }

  /** Names the rows that a `reset` had not seen. A retry must not take rows that come later. */
  resolveUnseen(ids: Iterable<EntityId>): void {
    const clear = this.#lastClear()
    if (clear) clear.ids = [...clear.ids, ...ids]
    for (const write of this.#writes) write.dropsUnseen = false
  }

  /** The writes that can be saved without these rows: all that no chain of shared rows ties to one. */
  without(refused: Iterable<EntityId>): UnsavedWrite[] {
    const held = new Set(refused)
    if (!held.size) return this.writes
    const writesById = new Map<EntityId, UnsavedWrite[]>()
    for (const write of this.#writes) {
      for (const id of write.ids) {
        if (!writesById.has(id)) writesById.set(id, [])
        writesById.get(id)!.push(write)
      }
    }
    const free = new Set(this.#writes)
    // The loop also visits what it adds.
    for (const id of held) {
      for (const write of writesById.get(id) ?? []) {
        if (free.delete(write)) for (const other of write.ids) held.add(other)
      }
    }
    return [...free]
  }

  forget(writes: Iterable<UnsavedWrite> = this.#writes): void {
    for (const write of writes) this.#writes.delete(write)
  }

  restore(writes: Iterable<UnsavedWrite>): void {
    for (const write of writes) this.#writes.add(write)
  }

  #lastClear(): UnsavedWrite | undefined {
    return this.writes.filter((write) => write.dropsUnseen).at(-1)
  }
}

export function idsOf(writes: Iterable<UnsavedWrite>): Set<EntityId> {
  const ids = new Set<EntityId>()
  for (const write of writes) for (const id of write.ids) ids.add(id)
  return ids
}
