import { warnOnce } from '../reactive/warnOnce.js'
import type { Frame } from './frames.js'

/** Call it once a frame is in the DOM. A child that matches would otherwise go missing in silence. */
export function warnOfMissingOutlet({ content, snapshot, name, view }: Frame): void {
  // A view that holds the router is not complete, and one that a `load` picks is no layout.
  if (content.kind !== 'view' || name || snapshot.holds.length) return
  const { record, loaded } = content.match
  const child = snapshot.matches.slice(view.depth + 1).find((match) => match.view)
  if (!child || view.hasOutlet || loaded?.component) return
  // Svelte tells of a view that has thrown only in a microtask.
  queueMicrotask(() => {
    if (view.crashedAt) return
    warnOnce(
      record,
      `Route "${child.record.name}" matches, but the view of its parent "${record.name}" has no <Viewport /> to show it in. Add one or, if the parent is a page and no layout, move its view to a child with the path "".`,
      'no-outlet',
    )
  })
}
