import type { Match, Progress } from '../Snapshot.js'
import type { Located } from '../table/Locator.js'
import type { Pipeline } from './Pipeline.js'

/**
 * Runs the hooks, guards and loads of a location that is on screen, and publishes nothing. Gives
 * what it has loaded, unless it is refused, redirected or aborted.
 */
export async function recheck(
  { publisher, loader, authorize }: Pipeline,
  located: Located,
  shown: readonly Match[],
  epoch: number,
  signal: AbortSignal,
): Promise<Progress | undefined> {
  if (signal.aborted || located.redirect()) return undefined
  const { location } = publisher.state
  const answer = await authorize({
    pendingRoute: located.location,
    location,
    signal,
    isPreload: false,
  })
  if (answer !== true || signal.aborted) return undefined
  const progress = await loader.start(located, shown, epoch, signal).result
  return progress.status === 'redirected' || signal.aborted ? undefined : progress
}
