import { onlineManager, type QueryClient } from '@tanstack/query-core'
import { Cell } from '../../reactive/Cell.js'
import type { EntityId } from '../../stores/types.js'
import type { OptimisticWrite } from '../../stores/write/OptimisticWrite.js'
import { messageOf, type Errors } from '../errors.js'
import { publish } from '../publish.js'
import { Creations } from './Creations.js'
import { SavedFields } from './SavedFields.js'

/** A write that shows, and has yet to be saved. */
export interface PendingWrite<R> {
  readonly edit: OptimisticWrite
  readonly isCreation?: boolean
  /** What it sends, which may refer to rows that have to be created first. */
  readonly data?: unknown
  /** What an update writes. */
  fields?: readonly string[]
  /** Has an update write only these, since a later one has saved the others. */
  narrow?(id: EntityId, fields: readonly string[]): void
  /**
   * Makes the request for the row, which by then may have another id than it had. `settle` runs the
   * function that takes the answer in, unless the write has been given up meanwhile.
   */
  send(id: EntityId, settle: (take: () => R) => void): Promise<void>
}

interface Queued extends PendingWrite<unknown> {
  id: EntityId
  isSent: boolean
  resolve(result: unknown): void
  reject(error: unknown): void
}

/**
 * Sends the writes to each row one after another, and holds them while offline. TanStack's mutations
 * would not do: one that is cleared while it is paused never settles.
 */
export class WriteQueue {
  /** The number of writes that are not saved yet. */
  readonly size = new Cell(0)
  readonly creations: Creations
  /** By the row's id as text, which is how a URL gives it. Only the first of a lane can be out. */
  readonly #lanes = new Map<string, Queued[]>()
  readonly #saved = new SavedFields()
  readonly #client: QueryClient
  readonly #errors: Errors
  readonly #onDrained: () => void
  #stopListening: (() => void) | undefined

  constructor(client: QueryClient, errors: Errors, onDrained: () => void) {
    this.creations = Creations.of(client)
    this.#client = client
    this.#errors = errors
    this.#onDrained = onDrained
  }

  isCreating(id: EntityId): boolean {
    return !!this.#laneOf(id)[0]?.isCreation
  }

  add<R>(id: EntityId, write: PendingWrite<R>): Promise<R> {
    return new Promise((resolve, reject) => {
      const lane = this.#laneOf(id)
      lane.push({ ...write, id, isSent: false, resolve, reject })
      this.#lanes.set(String(id), lane)
      this.size.set(this.size.value + 1)
      this.#sendNext(id)
    })
  }

  /** Puts the writes to a temporary id in one line with those to the server's, as they were made. */
  move(from: EntityId, to: EntityId): void {
    const moved = this.#laneOf(from)
    for (const write of moved) write.id = to
    this.#lanes.delete(String(from))
    const lane = [...this.#laneOf(to), ...moved]
    lane.sort((a, b) => Number(b.isSent) - Number(a.isSent) || a.edit.serial - b.edit.serial)
    this.#lanes.set(String(to), lane)
  }

  /** Takes back and rejects every write. The answers to those that are out will be dropped. */
  clear(): void {
    for (const write of [...this.#lanes.values()].flat())
      this.#refuse(write, this.#errors.cleared())
    this.#stopWaiting()
  }

  #laneOf(id: EntityId): Queued[] {
    return this.#lanes.get(String(id)) ?? []
  }

  #sendNext(id: EntityId): void {
    const [write] = this.#laneOf(id)
    if (!write || write.isSent) return
    const awaited = this.creations.awaitedBy(write.data)
    if (awaited) return void awaited.then(() => this.#sendNext(write.id))
    if (!this.#canSend()) return this.#waitForNetwork()
    write.isSent = true
    write
      .send(write.id, (take) => this.#settle(write, () => this.#accept(write, take())))
      .catch((error) => this.#settle(write, () => this.#fail(write, error)))
  }

  #settle(write: Queued, end: () => void): void {
    if (!this.#laneOf(write.id).includes(write)) return
    publish(() => {
      end()
      this.#sendNext(write.id)
      if (!this.size.value) this.#onDrained()
    })
  }

  #accept(write: Queued, result: unknown): void {
    if (write.fields) this.#saved.note(write.id, write.edit.serial, write.fields)
    this.#remove(write)
    for (const waiting of this.#laneOf(write.id)) this.#dropOvertakenFields(waiting)
    write.resolve(result)
  }

  #dropOvertakenFields(write: Queued): void {
    const { id, edit, fields = [] } = write
    const due = this.#saved.stillDue(id, edit.serial, fields)
    if (due.length === fields.length) return
    write.fields = due
    write.narrow?.(id, due)
  }

  #fail(write: Queued, cause: unknown): void {
    this.#refuse(write, cause)
    if (!write.isCreation) return
    const sentence = `did not send a write to a row that could not be created. ${messageOf(cause)}`
    for (const waiting of [...this.#laneOf(write.id)]) {
      this.#refuse(waiting, this.#errors.of('request-failed', sentence, { cause }))
    }
  }

  #refuse(write: Queued, error: unknown): void {
    this.#remove(write)
    if (write.isCreation) this.creations.end(write.id)
    write.reject(error)
  }

  #remove(write: Queued): void {
    const lane = this.#laneOf(write.id)
    lane.splice(lane.indexOf(write), 1)
    if (!lane.length) this.#lanes.delete(String(write.id))
    if (!this.#lanes.size) this.#saved.clear()
    // An accepted write ends so too. The server's word has taken its place, and is no undo step.
    write.edit.rollBack()
    this.size.set(this.size.value - 1)
  }

  #canSend(): boolean {
    const networkMode = this.#client.getDefaultOptions().mutations?.networkMode ?? 'online'
    return networkMode !== 'online' || onlineManager.isOnline()
  }

  #waitForNetwork(): void {
    this.#stopListening ??= onlineManager.subscribe((isOnline) => {
      if (!isOnline) return
      this.#stopWaiting()
      for (const id of [...this.#lanes.keys()]) this.#sendNext(id)
    })
  }

  #stopWaiting(): void {
    this.#stopListening?.()
    this.#stopListening = undefined
  }
}
