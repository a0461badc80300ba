/** Has the browser animate `update`. Returns false, without calling it, where it cannot or may not. */
export function startViewTransition(update: () => Promise<void>): boolean {
  if (!document.startViewTransition || matchMedia('(prefers-reduced-motion: reduce)').matches) {
    return false
  }
  // A transition that a later one cuts short rejects, though its update still runs.
  document.startViewTransition(update).ready.catch(() => {})
  return true
}
