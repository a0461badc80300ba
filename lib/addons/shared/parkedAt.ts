import type { RouteLocation, Router } from '../../router/index.js'
import type { MountedView } from '../../router/renderer.js'

/** The location that a view stays at while it is hidden, or behind a modal. A tracked read. */
export function parkedAt(router: Router, view: MountedView | undefined): RouteLocation | undefined {
  if (view?.status === 'hidden') return view.snapshot.location
  const isInPage = view?.status === 'shown' && !view.snapshot.background
  return isInPage ? router.current.location.background : undefined
}
