import type { MountedView } from './renderer.js'
import { layerOf, pageOf, type Layer, type Snapshot } from './Snapshot.js'

/** One call of `router.hold`. */
interface Hold {
  view: MountedView | undefined
  layer: Layer
}

/** The open holds. Each lasts at most until its own layer goes to another path, or fails. */
export class Holds extends Set<Hold> {
  /** Ends those that a commit leaves behind. */
  follow(from: Snapshot, to: Snapshot): void {
    const isLeft = (old: Snapshot, next: Snapshot) =>
      old.location.path !== next.location.path || (next !== old && next.status === 'failed')
    const left = {
      page: isLeft(pageOf(from), pageOf(to)),
      modal: !to.background || isLeft(from, to),
    }
    for (const hold of this) if (left[hold.layer]) this.delete(hold)
  }

  /** Gives each layer its own. One that has them already stays the same object. */
  applyTo(snapshot: Snapshot): Snapshot {
    const layer = layerOf(snapshot)
    const holds = [...this].filter((hold) => hold.layer === layer).map(({ view }) => view?.depth)
    const { background } = snapshot
    if (background) {
      const page = this.applyTo(background.page)
      return { ...snapshot, holds, background: { ...background, page } }
    }
    const isSame = JSON.stringify(holds) === JSON.stringify(snapshot.holds)
    return isSame ? snapshot : { ...snapshot, holds }
  }
}
