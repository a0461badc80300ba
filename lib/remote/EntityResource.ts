import { bound } from '../reactive/bound.js'
import { checkFunction } from '../reactive/checkFunction.js'
import type { ReadableStore } from '../reactive/ReadableStore.js'
import { jobs } from '../reactive/scheduler.js'
import { StoreError } from '../reactive/StoreError.js'
import { ReadOnlyStore } from '../reactive/ReadOnlyStore.js'
import { checkId } from '../stores/checks.js'
import type { EntityStore } from '../stores/EntityStore.js'
import { tableOf } from '../stores/tableOf.js'
import type { EntityId, ReceiveOptions } from '../stores/types.js'
import type { CommitListener } from '../stores/write/Commit.js'
import { Write } from '../stores/write/Write.js'
import { checkOptions } from './checkOptions.js'
import { Errors } from './errors.js'
import type { Parts } from './Parts.js'
import { publish } from './publish.js'
import type { ListSource } from './read/ListSource.js'
import { createList, type RemoteList } from './read/RemoteList.js'
import { RemoteRow } from './read/RemoteRow.js'
import { ResourceCache } from './read/ResourceCache.js'
import { ServerRows } from './rows/ServerRows.js'
import { Server } from './Server.js'
import type { EntityResourceOptions, ListArguments } from './types.js'
import { removeRow, updateRow } from './write/changeRow.js'
import { createRow, type Draft } from './write/createRow.js'
import { WriteQueue } from './write/WriteQueue.js'

/**
 * Keeps an `EntityStore` in step with a server. Whatever order answers arrive in, a row shows the
 * server's latest word, with the user's pending edits on top.
 */
export class EntityResource<
  T extends object,
  Filter = unknown,
  Input = Omit<T, 'id'>,
  Changes extends object = Partial<T>,
> {
  /** The number of writes that are not saved yet. */
  readonly pending: ReadableStore<number>
  readonly #parts: Parts<T, Filter>
  readonly #draft: Draft<T, Input> | undefined

  constructor(
    store: EntityStore<T>,
    options: EntityResourceOptions<NoInfer<T>, Filter, Input, Changes>,
  ) {
    const table = tableOf(store, 'EntityResource')
    checkOptions(options)
    const { client, name, api, matches, sort, partialLists, refetchAfterWrite = true } = options
    const errors = new Errors(name)
    const rows = new ServerRows(table, (id, freshness) => cache.offerRow(id, freshness))
    const cache: ResourceCache<T> = new ResourceCache(options, rows, errors)
    const writes = new WriteQueue(client, errors, () => refetchAfterWrite && cache.outdateLists())
    const server = new Server(api, errors)

    this.#parts = { options: { matches, sort, partialLists }, errors, server, rows, cache, writes }
    this.#draft = options.draft as Draft<T, Input> | undefined
    this.pending = new ReadOnlyStore(writes.size)
    table.feed.add(this.#hear)
  }

  /** A store of the rows for a filter. It follows a `$state` filter, or the stores and runes that a function reads. */
  @bound
  list(...[filter]: ListArguments<Filter>): RemoteList<T> {
    return createList(this.#parts, filter as Filter | (() => Filter))
  }

  /** A store of one row. The id may be a temporary one, or text from a URL. */
  @bound
  row(id: EntityId): RemoteRow<T> {
    this.#parts.errors.naming('find the row', () => checkId(id))
    return new RemoteRow(this.#parts, id)
  }

  /** Shows a new row at once, under a temporary id. Resolves to the server's row. */
  @bound
  create(input: Input): Promise<T> {
    return this.#write('create', () => createRow(this.#parts, input, this.#draft))
  }

  /**
   * Shows the changes at once. Resolves to the server's row, or rejects once they are taken back.
   * For a row that is not in the store, there is a result only if `api.update` gives one.
   */
  @bound
  update(id: EntityId, changes: Changes): Promise<T> {
    return this.#write('update', () => updateRow(this.#parts, id, changes))
  }

  /** Removes the row at once. If the server refuses, it comes back in its place. */
  @bound
  remove(id: EntityId): Promise<void> {
    return this.#write('remove', () => removeRow(this.#parts, id))
  }

  /** A key for `{#each}`, which stays the same when a created row gets the server's id. */
  @bound
  keyOf(row: T): EntityId {
    const { ids, table } = this.#parts.rows
    return ids.keyOf(table.rules.idOf(row))
  }

  /** Takes in rows and removals that the server has pushed. */
  @bound
  receive(pushed: T | readonly T[], options?: Pick<ReceiveOptions, 'removed'>): void {
    const { rows, cache, errors } = this.#parts
    if (cache.isDestroyed) return
    const { removed = [] } = options ?? {}
    errors.naming('receive this', () => {
      Write.assertNoneOpen(rows.table, 'receive')
      if (!Array.isArray(removed)) {
        throw new StoreError('invalid-argument', 'Pass an array of ids as "removed".')
      }
      rows.takeWrite((intake) => {
        for (const row of Array.isArray(pushed) ? pushed : [pushed]) intake.row(row)
        for (const id of removed) intake.removal(rows.ids.resolve(checkId(id)))
      })
    })
  }

  /** Makes stale the lists whose filter passes the test, or with none, all lists and rows. */
  @bound
  invalidate(test?: (filter: Filter) => unknown): void {
    const { cache, errors } = this.#parts
    if (test === undefined) return publish(() => cache.invalidateAll())
    errors.naming('invalidate', () => checkFunction(test, 'test'))
    publish(() => {
      const lists = cache.all('list')
      cache.invalidate(lists.filter(({ source }) => test((source as ListSource<T, Filter>).filter)))
    })
  }

  /** For signing out. Rows, cache and requests go, and unsaved writes reject with `cleared`. */
  @bound
  clear(): void {
    const { rows, cache } = this.#parts
    if (cache.isDestroyed) return
    Write.assertNoneOpen(rows.table, 'clear')
    publish(() => {
      this.#forget()
      rows.empty()
    })
  }

  /** Lets go of the client and the store. Unsaved writes reject, and saved rows stay in the store. */
  @bound
  destroy(): void {
    const { rows, cache, writes } = this.#parts
    rows.table.feed.delete(this.#hear)
    publish(() => {
      writes.clear()
      cache.destroy()
    })
  }

  #write<R>(member: 'create' | 'update' | 'remove', start: () => Promise<R>): Promise<R> {
    const { server, rows, cache, errors } = this.#parts
    try {
      if (cache.isDestroyed) throw errors.destroyed()
      server.require(member)
      errors.naming(member, () => Write.assertNoneOpen(rows.table, member))
      return publish(start)
    } catch (error) {
      return Promise.reject(error)
    }
  }

  #forget(): void {
    const { rows, cache, writes } = this.#parts
    writes.clear()
    cache.clear()
    rows.forget()
  }

  /** A persistence or another resource has emptied the store, and no late answer may fill it again. */
  readonly #hear: CommitListener<T> = ({ cause }) => {
    if (cause.kind !== 'release' && cause.kind !== 'clear') return
    if (cause.author !== this.#parts.rows)
      jobs.push({ deliver: () => publish(() => this.#forget()) })
  }
}
