import { innermostTitle, type Snapshot } from '../../router/renderer.js'

/** The title of the innermost route in the dialog that has one. */
export const titleOf = ({ location, status, background }: Snapshot): string | undefined =>
  innermostTitle(location, status === 'ready', background!.shared)

/** What names a dialog whose routes have no title. */
export const headingOf = (dialog: Element): string | undefined =>
  dialog.querySelector('h1, h2, h3, h4, h5, h6')?.textContent?.trim() || undefined
