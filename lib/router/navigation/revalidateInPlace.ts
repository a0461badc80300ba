import { matchesNear } from '../Snapshot.js'
import type { Destination } from '../table/Locator.js'
import type { Pipeline } from './Pipeline.js'
import { recheck } from './recheck.js'

/**
 * Checks and loads the page again beside a navigation that is waiting, whose `pending` and history
 * position it leaves alone. Returns false, having changed nothing, unless the page may stay.
 */
export async function revalidateInPlace(
  pipeline: Pipeline,
  destination: Destination,
  signal: AbortSignal,
): Promise<boolean> {
  const { locator, cursor, publisher, revalidations, emit } = pipeline
  const { epoch } = revalidations
  const from = publisher.snapshot.location
  const modal = pipeline.modals?.plan({ cause: 'revalidate', destination })
  if (modal && !(await modal.check(epoch, signal))) return false
  const found = locator.locate(destination, from.referrer)
  const located = modal?.place(found) ?? found
  const to = { ...located.location, path: from.path }
  const shown = matchesNear(publisher.snapshot, modal?.backgroundOf(to))
  const progress = await recheck(pipeline, { ...located, location: to }, shown, epoch, signal)
  if (progress?.status !== 'ready' || signal.aborted) return false

  publisher.publish(() => publisher.show(to, progress, 'revalidate', modal?.backgroundOf(to)))
  // While Back is being asked about, the address is another page's, so the commit is still to come.
  if (!cursor.isAway) {
    revalidations.serve(epoch)
    emit('updated', publisher.state.location)
  }
  return true
}
