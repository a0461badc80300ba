import { formatUrl, isInternalHref, type PendingNavigation } from 'svelte-switchyard'
import { session } from './data.js'

/** Sends a visitor to sign in, noting where they were going. */
export function usersOnly({ pendingRoute }: PendingNavigation) {
  if (session.get()) return true
  return { name: 'signIn', urlQuery: { next: formatUrl(pendingRoute.url) } } as const
}

/** Sends a user on from the sign-in page. Anyone can write `next`, so it is checked. */
export function visitorsOnly({ pendingRoute }: PendingNavigation): true | string {
  if (!session.get()) return true
  const { next } = pendingRoute.urlQuery
  return typeof next === 'string' && next.startsWith('/') && isInternalHref(next) ? next : '/'
}
