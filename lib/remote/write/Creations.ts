import type { QueryClient } from '@tanstack/query-core'
import { Cell } from '../../reactive/Cell.js'
import { StoreError } from '../../reactive/StoreError.js'
import { copyData } from '../../stores/data/copyData.js'
import type { EntityId } from '../../stores/types.js'
import { slotsIn, type Slot } from './slotsIn.js'

type Creation =
  | { readonly status: 'pending'; readonly ended: Promise<void>; end(): void }
  | { readonly status: 'saved'; readonly id: EntityId; readonly temporaryId: EntityId }
  | { readonly status: 'failed' }

const byClient = new WeakMap<QueryClient, Creations>()

/** What has become of each temporary id, so that a request can hold one as a foreign key. */
export class Creations {
  /** By the temporary id as text, which is how a URL or a `<select>` gives it. */
  readonly #creations = new Map<string, Creation>()
  readonly #endCount = new Cell(0)

  /** The resources of one client share theirs, since a child is seldom in its parent's store. */
  static of(client: QueryClient): Creations {
    if (!byClient.has(client)) byClient.set(client, new Creations())
    return byClient.get(client)!
  }

  begin(temporaryId: EntityId): void {
    let end!: () => void
    const ended = new Promise<void>((resolve) => (end = resolve))
    this.#creations.set(String(temporaryId), { status: 'pending', ended, end })
  }

  /** Ends a creation that is pending: with the server's id, or with none as failed. */
  end(temporaryId: EntityId, id?: EntityId): void {
    const key = String(temporaryId)
    const creation = this.#creations.get(key)
    if (creation?.status !== 'pending') return
    this.#creations.set(
      key,
      id === undefined ? { status: 'failed' } : { status: 'saved', id, temporaryId },
    )
    creation.end()
    this.#endCount.set(this.#endCount.value + 1)
  }

  /** The end of a pending creation that the data refers to, if there is one. */
  awaitedBy(data: unknown): Promise<void> | undefined {
    for (const [, creation] of this.#referencesIn({ data })) {
      if (creation.status === 'pending') return creation.ended
    }
    return undefined
  }

  /** A copy to send, with the server's id in place of each temporary one. Throws if one has none. */
  withSavedIds<Data>(data: Data): Data {
    for (const [{ value }, { status }] of this.#referencesIn({ data })) {
      if (status !== 'saved') throw notSaved(value)
    }
    return this.#copyWithSavedIds(data)
  }

  /** The data with the ids that the server has given so far, as a tracked read. */
  withIdsSoFar<Data>(data: Data): Data {
    const [reference] = this.#referencesIn({ data })
    if (!reference) return data
    void this.#endCount.current
    return this.#copyWithSavedIds(data)
  }

  #copyWithSavedIds<Data>(data: Data): Data {
    const copy = { data: copyData(data) }
    for (const [{ value, replace }, creation] of this.#referencesIn(copy)) {
      if (creation.status !== 'saved') continue
      const id = value === creation.temporaryId ? creation.id : String(creation.id)
      if (id !== value) replace(id)
    }
    return copy.data
  }

  /** Each slot that holds a temporary id, with what has become of that. */
  *#referencesIn(data: object): Iterable<[Slot, Creation]> {
    if (!this.#creations.size) return
    for (const slot of slotsIn(data)) {
      const isId = typeof slot.value === 'string' || typeof slot.value === 'number'
      const creation = isId && this.#creations.get(String(slot.value))
      if (creation) yield [slot, creation]
    }
  }
}

const notSaved = (id: unknown): StoreError =>
  new StoreError(
    'invalid-id',
    `It refers to ${id}, the temporary id of a row that was not saved. Create that row again, and use its new id.`,
  )
