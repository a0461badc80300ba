import { wrap } from 'idb'
import { snapshot } from '../reactive/snapshot.js'
import type { Entry } from '../stores/rowState.js'
import type { EntityId } from '../stores/types.js'
import { damaged, newer, writeFailed } from './errors.js'
import {
  FORMAT,
  parcelKeys,
  STORES,
  type LeftParcel,
  type Meta,
  type Parcel,
  type RowRecord,
} from './layout.js'
import { isCount } from './Migrator.js'

/** How many revisions back a tab can catch up without reading all rows. */
const LOGGED_REVISIONS = 256
/** Past this many ids, reading them one by one is no faster than reading all rows. */
const LOGGED_IDS = 2000

/** Orders the parcels that one page leaves within a tick of its clock. */
let parcelsLeft = 0

/** Stands for a value that is gone. Chromium keeps large ones in files, which a cleaner may delete. */
const LOST = Symbol()

function resultOf<T>(request: IDBRequest<T>): Promise<T | typeof LOST> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result)
    request.onerror = (event) => {
      if (request.error?.name !== 'NotReadableError') return reject(request.error)
      event.preventDefault()
      resolve(LOST)
    }
  })
}

/**
 * One transaction over the whole database, so that tabs take turns. Writes use the bare requests:
 * a promise for each would cost much, and the commit tells how they all went.
 */
export class DatabaseTransaction {
  readonly #transaction: IDBTransaction
  readonly #rows: IDBObjectStore
  readonly #subject: string
  readonly #lostIds: Set<EntityId>
  readonly #ended: Promise<'complete' | 'abort'>

  /** Records under `lostIds` are not read, and count as damaged. Reads add to that set. */
  constructor(database: IDBDatabase, subject: string, lostIds: Set<EntityId>) {
    const transaction = (this.#transaction = database.transaction([...STORES], 'readwrite'))
    this.#rows = this.#store('rows')
    this.#subject = subject
    this.#lostIds = lostIds
    // idb's own `done` rejects at the first failed request, before the cause is known.
    this.#ended = new Promise((resolve) => {
      transaction.oncomplete = () => resolve('complete')
      transaction.onabort = () => resolve('abort')
    })
  }

  /** Gives nothing for a database that has never been written to. */
  async readMeta(): Promise<Meta | undefined> {
    const meta = await wrap(this.#store('meta').get('state'))
    if (meta?.format > FORMAT) throw newer(this.#subject, `format ${meta.format}`)
    if (isCount(meta?.version) && isCount(meta.revision)) return meta
    if (!meta && !(await wrap(this.#rows.count()))) return undefined
    throw damaged(this.#subject, 'The record of its version is missing or broken')
  }

  async readAll(): Promise<RowRecord[]> {
    const records = this.#lostIds.size ? LOST : await resultOf(this.#rows.getAll())
    return records === LOST
      ? this.read((await wrap(this.#rows.getAllKeys())) as EntityId[])
      : records
  }

  /** The records that still exist under these ids. Throws if it finds more whose value is lost. */
  async read(ids: EntityId[]): Promise<RowRecord[]> {
    const lostIds = this.#lostIds
    const records = await Promise.all(
      ids.map((id) => (lostIds.has(id) ? { id } : resultOf(this.#rows.get(id)))),
    )
    if (!records.includes(LOST)) return records.filter(Boolean)
    for (const [index, id] of ids.entries()) if (records[index] === LOST) lostIds.add(id)
    throw new Error('A value is gone from the disk')
  }

  /** The ids that were written after one revision, up to another, if the log has them all. */
  async changedIds(after: number, upTo: number): Promise<EntityId[] | undefined> {
    if (!after || after > upTo) return undefined
    const log = await wrap(this.#store('changes').getAll(IDBKeyRange.bound(after + 1, upTo)))
    if (log.length < upTo - after) return undefined
    const ids = [...new Set<EntityId>(log.flat())]
    return ids.length > LOGGED_IDS ? undefined : ids
  }

  /** Throws a `DataCloneError` or a `TypeError` for a row that cannot be stored. */
  put({ id, rank, row }: Entry<unknown>, revision: number): void {
    try {
      this.#rows.put({ id, rank, revision, row })
    } catch {
      // Only a row that holds a `$state` proxy pays for a copy.
      this.#rows.put({ id, rank, revision, row: snapshot(row) })
    }
  }

  delete(id: EntityId): void {
    this.#rows.delete(id)
  }

  deleteAll(): void {
    this.#rows.clear()
  }

  write({ rows, removed, replaced }: Parcel, { version, revision }: Meta): void {
    for (const record of replaced) this.#backUp(record, version)
    for (const row of rows) this.put(row, revision)
    for (const id of removed) this.delete(id)
  }

  leaveParcel(parcel: LeftParcel): void {
    const key = ['parcel', performance.timeOrigin + performance.now(), ++parcelsLeft, Math.random()]
    this.#store('meta').put(snapshot(parcel), key)
  }

  readParcels(): Promise<LeftParcel[]> {
    return wrap(this.#store('meta').getAll(parcelKeys()))
  }

  /** Writes the parcels in place, as the revision that follows `meta`. */
  unpack(parcels: LeftParcel[], meta: Meta): void {
    const next = { ...meta, revision: meta.revision + 1 }
    const ids: EntityId[] = []
    for (const parcel of parcels) {
      const { version, erasedAt, rows, removed } = parcel
      // Its page had yet to hear of the erasure.
      if (meta.erasedAt && erasedAt !== meta.erasedAt) continue
      if (version === meta.version) {
        this.write(parcel, next)
        for (const id of [...rows.map((row) => row.id), ...removed]) ids.push(id)
      } else {
        // Its page ran an older release, which may not write over upgraded rows.
        for (const row of rows) this.#backUp({ ...row, revision: next.revision }, version)
      }
    }
    this.#store('meta').delete(parcelKeys())
    this.writeMeta(next, ids)
  }

  /** Leaves only the record of the version, which tells other tabs of the erasure. */
  async erase(version: number): Promise<void> {
    // A damaged record must not keep a user's rows on the disk.
    const meta = await wrap(this.#store('meta').get('state'))
    const revision = (isCount(meta?.revision) ? meta.revision : 0) + 1
    for (const name of STORES) this.#store(name).clear()
    const kept = isCount(meta?.version) ? meta.version : version
    this.writeMeta({ version: kept, revision, erasedAt: revision })
  }

  /** Ends a revision. Without `ids`, other tabs read all rows to learn what it changed. */
  writeMeta({ version, revision, erasedAt }: Meta, ids?: EntityId[]): void {
    const log = this.#store('changes')
    if (ids && ids.length <= LOGGED_IDS) log.put(ids, revision)
    if (revision > LOGGED_REVISIONS) log.delete(revision - LOGGED_REVISIONS)
    this.#store('meta').put(
      { format: FORMAT, version, revision, ...(erasedAt && { erasedAt }) },
      'state',
    )
  }

  async commit(): Promise<void> {
    try {
      // Saves a round trip, in which the page could be closed.
      this.#transaction.commit()
    } catch {
      // It is ending already.
    }
    if ((await this.#ended) === 'abort') {
      throw writeFailed(this.#subject, this.#transaction.error ?? 'The transaction was aborted')
    }
  }

  abort(): void {
    try {
      this.#transaction.abort()
    } catch {
      // It has ended already.
    }
  }

  #backUp(record: RowRecord, version: number): void {
    this.#store('backups').add({ version, record })
  }

  #store(name: (typeof STORES)[number]): IDBObjectStore {
    return this.#transaction.objectStore(name)
  }
}
