// What `ensure`, `refresh` and `more` have in common.
import { publish } from '../publish.js'
import type { CachedQuery } from './CachedQuery.js'
import type { Dated } from './queryTypes.js'

const noop = () => {}

/** Waits only if there is nothing to show. Otherwise it refreshes behind, if that is due. */
export async function ensureShown(
  query: CachedQuery<Dated>,
  canShow: () => boolean,
  signal: AbortSignal | undefined,
): Promise<void> {
  if (signal?.aborted) throw signal.reason
  const answered = publish(() => {
    const asked = query.isStale ? query.ask('any', signal) : undefined
    query.wake()
    return asked
  })
  if (canShow()) return void answered?.catch(noop)
  try {
    await answered
  } catch (error) {
    if (signal?.aborted || !canShow()) throw error
  }
}

/** The store shows the failure too, so `onclick={list.more}` leaves no unhandled rejection. */
export function mayBeIgnored(promise: Promise<void>): Promise<void> {
  promise.catch(noop)
  return promise
}
