import type { Snapshot } from '../router/renderer.js'

type Update = () => Promise<void>

/** The updates of a transition that has yet to take its picture of the old page. */
const waiting = new WeakMap<Document, Update[]>()

/** Whether a view transition belongs between two snapshots. */
export function isNewPage(from: Snapshot, to: Snapshot): boolean {
  if (from.status === 'initial') return false
  return from.location.path !== to.location.path || from.status !== to.status
}

/**
 * Has the browser animate `update`, along with those of other outlets: a second transition would
 * abort the first. Returns false, without calling it, where the browser cannot or may not.
 */
export function joinViewTransition(update: Update): boolean {
  if (!document.startViewTransition || matchMedia('(prefers-reduced-motion: reduce)').matches) {
    return false
  }
  const updates = waiting.get(document) ?? []
  if (updates.push(update) > 1) return true

  waiting.set(document, updates)
  const transition = document.startViewTransition(() => {
    waiting.delete(document)
    return Promise.all(updates.map((run) => run()))
  })
  // A transition that a later one cuts short rejects, though its update still runs.
  transition.ready.catch(() => {})
  return true
}
