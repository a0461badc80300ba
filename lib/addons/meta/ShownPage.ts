import type { RouteLocation, RouterState } from '../../router/index.js'

/** A location, and how far the router had come with it when it appeared. */
export interface ShownPage {
  location: RouteLocation
  /** `denied` is a page that hooks or guards have taken away from the user. */
  status: 'ready' | 'loading' | 'failed' | 'denied'
}

/** `pending` and `error` may later be about other navigations, so each location is judged once. */
export function nextPage({ location, pending, error }: RouterState, last?: ShownPage): ShownPage {
  if (location === last?.location) return last
  if (error === null)
    return { location, status: pending?.url === location.url ? 'loading' : 'ready' }

  // A failed load commits a new URL object. A check that throws leaves the old one, and no view.
  const isWithdrawn = last?.location.url === location.url && last.status !== 'loading'
  return { location, status: isWithdrawn || error?.code === 'denied' ? 'denied' : 'failed' }
}
