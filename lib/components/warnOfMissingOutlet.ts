import { warnOnce } from '../reactive/warnOnce.js'
import type { Frame } from './frames.js'

/** How long a layout may take to draw its outlet, as it does in an `{#await}` or an `{#if}`. */
const PATIENCE = 1000

/** Call it once a frame is in the DOM. A child that matches would otherwise go missing in silence. */
export function warnOfMissingOutlet({ content, snapshot, name, view }: Frame): void {
  if (content.kind !== 'view' || name) return
  const { record, loaded } = content.match
  const child = snapshot.matches.slice(view.depth + 1).find((match) => match.view)
  // A view that a `load` picks is no layout.
  if (!child || view.hasOutlet || loaded?.component) return

  setTimeout(() => {
    // A view that holds the router is not complete.
    const isComplete = view.status === 'shown' && !view.hasThrown && !view.snapshot.holds.length
    if (view.hasOutlet || !isComplete) return
    warnOnce(
      record,
      `Route "${child.record.name}" matches, but the view of its parent "${record.name}" has drawn no <Viewport /> to show it in. Add one or, if the parent is a page and no layout, move its view to a child with the path "".`,
      'no-outlet',
    )
  }, PATIENCE)
}
