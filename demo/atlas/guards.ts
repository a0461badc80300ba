import { formatUrl, isInternalHref, type PendingNavigation } from 'svelte-switchyard'
import { access } from './data/session.js'

/** Sends a visitor to sign in, noting where they were going. */
export const editorsOnly = access.require({ all: ['edit'] }, ({ pendingRoute }) => ({
  name: 'signIn',
  urlQuery: { next: formatUrl(pendingRoute.url) },
}))

/** Sends an editor on from the sign-in page. Anyone can write `next`, so it is checked. */
export function visitorsOnly({ pendingRoute }: PendingNavigation): true | string {
  if (!access.has({ all: ['edit'] })) return true
  const { next } = pendingRoute.urlQuery
  return typeof next === 'string' && next.startsWith('/') && isInternalHref(next) ? next : '/'
}
