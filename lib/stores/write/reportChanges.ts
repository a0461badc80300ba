import { jobs } from '../../reactive/scheduler.js'
import { confirmedIn, shownIn } from '../rowState.js'
import type { Table } from '../Table.js'
import type { ChangeListener, ChangeOrigin } from '../types.js'
import type { Cause, CommitListener } from './Commit.js'

const originOf = <T>({ kind }: Cause<T>): ChangeOrigin => {
  if (kind === 'load' || kind === 'sync' || kind === 'release') return 'storage'
  return kind === 'clear' ? 'remote' : kind
}

/** Passes each commit that changed rows to an app's listener. Returns its remover. */
export function reportChanges<T>({ feed }: Table<T>, listener: ChangeListener<T>): () => void {
  const hear: CommitListener<T> = (commit) => {
    const origin = originOf(commit.cause)
    // A confirmation changes nothing that shows, so it tells what has become confirmed.
    const entryIn = origin === 'confirm' ? confirmedIn : shownIn
    const changes = commit.changes
      .map(({ id, before, after }) => ({
        id,
        before: entryIn(before)?.row,
        after: entryIn(after)?.row,
      }))
      .filter(({ before, after }) => before !== after)
    // Queued, so that all listeners hear writes in order even when one of them writes.
    if (changes.length) jobs.push({ deliver: () => feed.has(hear) && listener(changes, origin) })
  }
  feed.add(hear)
  return () => void feed.delete(hear)
}
