// What a resource asks of a QueryClient that the app may share.
import {
  defaultShouldDehydrateQuery,
  environmentManager,
  type Query,
  type QueryClient,
  type QueryOptions,
} from '@tanstack/query-core'
import { hasContext } from 'svelte'
import { randomId } from '../../stores/randomId.js'

const SCOPE_PREFIX = 'switchyard:'

/** The second part of a resource's keys. Ids mean nothing without the store that has their rows. */
export const createScope = (): string => SCOPE_PREFIX + randomId()

const isOfResource = ({ queryKey: [, scope] }: Query): boolean =>
  typeof scope === 'string' && scope.startsWith(SCOPE_PREFIX)

/** Leaves the queries of resources out of `dehydrate(client)`. A query has no option for that. */
export function keepFromDehydration(client: QueryClient): void {
  const defaults = client.getDefaultOptions()
  const test = defaults.dehydrate?.shouldDehydrateQuery ?? defaultShouldDehydrateQuery
  if (SCOPE_PREFIX in test) return
  const shouldDehydrateQuery = (query: Query) => !isOfResource(query) && test(query)
  Object.assign(shouldDehydrateQuery, { [SCOPE_PREFIX]: true })
  client.setDefaultOptions({
    ...defaults,
    dehydrate: { ...defaults.dehydrate, shouldDehydrateQuery },
  })
}

/** The client's defaults for these are meant for the app's own data, and would spoil a list of ids. */
export const WITHOUT_DATA_OPTIONS = {
  initialData: undefined,
  placeholderData: undefined,
  select: undefined,
  persister: undefined,
  structuralSharing: false,
} as const

/** What TanStack makes of its `retry` option. */
export function allowsRetry(retry: QueryOptions['retry'], failures: number, error: Error): boolean {
  retry ??= environmentManager.isServer() ? 0 : 3
  if (typeof retry === 'function') return retry(failures, error)
  return typeof retry === 'number' ? failures < retry : retry
}

/** A server subscribes to `$list` only to read it, and is done before any answer could come. */
export function isRenderingOnServer(): boolean {
  if (!environmentManager.isServer()) return false
  try {
    hasContext(SCOPE_PREFIX)
    return true
  } catch {
    return false
  }
}
