import type { Errors } from './errors.js'
import type { ResourceCache } from './read/ResourceCache.js'
import type { ServerRows } from './rows/ServerRows.js'
import type { Server } from './Server.js'
import type { EntityResourceOptions } from './types.js'
import type { WriteQueue } from './write/WriteQueue.js'

/** The collaborators of one resource, which its lists, rows and writes work with. */
export interface Parts<T extends object, Filter = never> {
  readonly options: Pick<EntityResourceOptions<T, Filter>, 'matches' | 'sort' | 'partialLists'>
  readonly errors: Errors
  readonly server: Server
  readonly rows: ServerRows<T>
  readonly cache: ResourceCache<T>
  readonly writes: WriteQueue
}
