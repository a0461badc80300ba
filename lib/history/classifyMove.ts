import type { Observation, Stamp } from './entries.js'
import type { HistoryMove } from './RouterHistory.js'

/** What has happened to a history between two observations. */
export type Move =
  /** It is on an entry that has its stamp: by Back or Forward, or because it never left. */
  | { kind: 'traverse'; stamp: Stamp }
  /** It is on the same entry, whose stamp somebody has written over. */
  | { kind: 'replace' }
  /** It is on an entry that somebody else has added, `distance` entries from the last one seen. */
  | { kind: 'push'; distance: number }

/** The observation of an entry that has been given its stamp. */
export type StampedObservation = Observation & { stamp: Stamp }

/** Browsers drop old entries from a list of this length, so that a push no longer lengthens it. */
const SHORTEST_FULL_LIST = 50

/** `announced` is what the history told its listeners. It tells nothing of a script's writes. */
export function classifyMove(
  before: StampedObservation,
  after: Observation,
  announced?: HistoryMove,
): Move {
  const { stamp } = after
  // A `pop` to an entry with the last one's stamp may as well be to the original as to a copy.
  if (stamp && (announced === 'pop' || stamp.key !== before.stamp.key)) {
    return { kind: 'traverse', stamp }
  }
  // Scripts often push a copy of the state that they found, stamp and all.
  const distance = distanceOf(before, after, announced)
  if (distance) return { kind: 'push', distance }
  return stamp ? { kind: 'traverse', stamp } : { kind: 'replace' }
}

/** How many entries lie between two observations, where no stamp tells. */
function distanceOf(
  before: StampedObservation,
  after: Observation,
  announced?: HistoryMove,
): number {
  const growth = after.length - before.length
  // A push drops the entries ahead, so it can also leave the list as long as it was, or shorter.
  const ifPushed = Math.max(growth, 1)

  if (before.slot && after.slot) {
    // The entries of frames are in no slot, but `go` counts them.
    if (after.slot.key === before.slot.key) return growth && ifPushed
    const slots = after.slot.index - before.slot.index
    return after.slot.isLast ? Math.max(slots, ifPushed) : slots || 1
  }

  if (growth || announced === 'push') return ifPushed
  // Only at the end of a list that is not full is a push sure to have made it longer.
  const isAtOpenEnd = before.stamp.index === after.length - 1 && after.length < SHORTEST_FULL_LIST
  return announced === 'pop' && !isAtOpenEnd ? 1 : 0
}
