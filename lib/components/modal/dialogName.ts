import { routeText, type Snapshot } from '../../router/renderer.js'

/** The title of the innermost route in the dialog that has one. */
export function titleOf({ location, status, background }: Snapshot): string | undefined {
  for (let depth = location.matched.length - 1; depth >= background!.shared; depth--) {
    const title = routeText(location, depth, 'title', status === 'ready')
    if (title !== undefined) return String(title)
  }
  return undefined
}

/** What names a dialog whose routes have no title. */
export const headingOf = (dialog: Element): string | undefined =>
  dialog.querySelector('h1, h2, h3, h4, h5, h6')?.textContent?.trim() || undefined
