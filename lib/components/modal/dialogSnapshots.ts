import { Computed } from '../../reactive/index.js'
import type { ModalOutlet, Modals, RouterInternals, Snapshot } from '../../router/renderer.js'

/** What a dialog's outlet draws: the latest modal, and else a snapshot with no levels. */
export function dialogSnapshots(
  { commits, locator }: RouterInternals,
  modals: Modals,
  outlet: ModalOutlet,
): RouterInternals['snapshots'] {
  const location = locator.blank({ url: '/' })
  const page: Snapshot = { status: 'ready', cause: 'initial', matches: [], holds: [], location }
  const closed: Snapshot = { ...page, background: { page, shared: 0 } }
  return new Computed(() =>
    commits.current.background && modals.outlet === outlet ? commits.current : closed,
  )
}
