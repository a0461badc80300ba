import type { EntryRef } from '../../history/entries.js'
import type { Pipeline } from '../navigation/Pipeline.js'

/** The history entry of the page that is on screen, be that behind a modal. */
export function pageEntry({ cursor: { home }, publisher }: Pipeline): EntryRef {
  const { key, index } = (publisher.snapshot.background && home.background) ?? home
  return { key, index }
}
