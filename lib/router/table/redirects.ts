import { Pattern } from '../../matching/Pattern.js'
import type { ParamsInput } from '../../matching/pathTypes.js'
import { assertAppUrl, decodeSegment, splitUrl } from '../../url/appUrl.js'
import type { AnyTarget, NamedTarget, RouteLocation } from '../types/locations.js'
import { refuseRoute } from './checkDefinition.js'
import type { RouteRecord } from './RouteRecord.js'
import { parseSearch, withQueryAndHash } from './urls.js'

/** Where the query or the hash starts. A `?` that ends a segment marks an optional param. */
const END_OF_PATTERN = /\?(?![/?#]|$)|#|$/

function splitRedirect(redirect: string, name: string): [Pattern, string] {
  const end = redirect.search(END_OF_PATTERN)
  return [new Pattern(redirect.slice(0, end), name), redirect.slice(end)]
}

/** Throws for a fixed `redirect` that leads nowhere, or that needs a param which it cannot get. */
export function checkRedirect(record: RouteRecord, records: Map<string, RouteRecord>): void {
  const { name, redirect } = record.route
  if (redirect === undefined || typeof redirect === 'function') return

  const isPath = typeof redirect === 'string' && /^\/(?![/\\])/.test(redirect)
  const { name: targetName, params } = (redirect ?? {}) as NamedTarget
  const pattern = isPath ? splitRedirect(redirect, name)[0] : records.get(targetName)?.patterns[0]
  if (!pattern) {
    const target = JSON.stringify(redirect)
    refuseRoute(name, `redirects to ${target}. Give a path that starts with "/", or a route's name`)
  }
  pattern.build(params, (param) =>
    record.patterns[0].requires(param)
      ? param
      : refuseRoute(
          name,
          `redirects to a path that needs "${param}". Give it, or make it a required param of the path`,
        ),
  )
}

/** Where a route's `redirect` leads from `from`, with its params, query, hash and state. */
export function followRedirect(
  { route: { name, redirect } }: RouteRecord,
  from: RouteLocation,
  build: (pattern: Pattern, params: ParamsInput) => string,
): AnyTarget {
  let target = redirect as AnyTarget
  if (typeof redirect === 'function') target = redirect(from as RouteLocation<never, never, never>)
  else if (typeof redirect === 'string') {
    const [pattern, rest] = splitRedirect(redirect, name)
    target = build(pattern, from.params) + rest
  }

  if (typeof target === 'object' && target) {
    const params = { ...from.params, ...target.params }
    const urlQuery = { ...from.urlQuery, ...target.urlQuery }
    return { hash: from.hash, ...target, params, urlQuery }
  }
  assertAppUrl(target)
  const { path, search, hash } = splitUrl(target)
  const urlQuery = { ...from.urlQuery, ...parseSearch(search) }
  return withQueryAndHash(path, urlQuery, decodeSegment(hash) || from.hash)
}
