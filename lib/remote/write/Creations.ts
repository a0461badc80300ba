import type { QueryClient } from '@tanstack/query-core'
import { StoreError } from '../../reactive/StoreError.js'
import { copyData } from '../../stores/data/copyData.js'
import { isRecord, type Fields } from '../../stores/data/isRecord.js'
import { objectsIn } from '../../stores/data/objectsIn.js'
import type { EntityId } from '../../stores/types.js'

type Creation =
  | { readonly status: 'pending'; readonly ended: Promise<void>; end(): void }
  | { readonly status: 'saved'; readonly id: EntityId; readonly temporaryId: EntityId }
  | { readonly status: 'failed' }

/** A place in a write's data, or in a filter, that holds a temporary id. */
interface Reference {
  readonly holder: Fields
  readonly field: string
  readonly creation: Creation
}

const byClient = new WeakMap<QueryClient, Creations>()

/** What has become of each temporary id, so that a request can hold one as a foreign key. */
export class Creations {
  /** By the temporary id as text, which is how a URL or a `<select>` gives it. */
  readonly #creations = new Map<string, Creation>()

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
  }

  /** The end of a pending creation that the data refers to, if there is one. */
  awaitedBy(data: unknown): Promise<void> | undefined {
    for (const { creation } of this.#referencesIn({ data })) {
      if (creation.status === 'pending') return creation.ended
    }
    return undefined
  }

  /** A copy of the data, with the server's id in place of each temporary one. */
  withSavedIds<Data>(data: Data): Data {
    const copy = { input: copyData(data) }
    for (const { holder, field, creation } of this.#referencesIn(copy)) {
      if (creation.status !== 'saved') throw notSaved(holder[field], field)
      holder[field] = holder[field] === creation.temporaryId ? creation.id : String(creation.id)
    }
    return copy.input
  }

  *#referencesIn(data: object): Iterable<Reference> {
    if (!this.#creations.size) return
    for (const holder of objectsIn(data)) {
      if (!Array.isArray(holder) && !isRecord(holder)) continue
      for (const [field, value] of Object.entries(holder)) {
        const isId = typeof value === 'string' || typeof value === 'number'
        const creation = isId && this.#creations.get(String(value))
        if (creation) yield { holder: holder as Fields, field, creation }
      }
    }
  }
}

const notSaved = (id: unknown, field: string): StoreError =>
  new StoreError(
    'invalid-id',
    `Its "${field}" is ${id}, the temporary id of a row that was not saved. Create that row again, and use its new id.`,
  )
