import { Pattern } from '../../matching/Pattern.js'
import { tagOf } from '../../reactive/tagOf.js'
import { splitUrl } from '../../url/appUrl.js'
import { applyEdits, editsIn } from '../../url/editQuery.js'
import type { AnyTarget, NamedTarget, RouteLocation } from '../types/locations.js'
import { refuseRoute } from './checkDefinition.js'
import type { RouteRecord } from './RouteRecord.js'
import type { UrlBuilder } from './UrlBuilder.js'

/** Where the query or the hash starts. A `?` that ends a segment marks an optional param. */
const END_OF_PATTERN = /\?(?![/?#]|$)|#|$/

function splitRedirect(redirect: string, name: string): [Pattern, string] {
  const end = redirect.search(END_OF_PATTERN)
  return [new Pattern(redirect.slice(0, end), name), redirect.slice(end)]
}

/** Throws for a fixed `redirect` that leads nowhere, or that needs a param which it cannot get. */
export function checkRedirect(
  record: RouteRecord,
  records: Map<string, RouteRecord>,
  stickyParams: readonly string[],
): void {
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
    record.patterns[0].requires(param) || stickyParams.includes(param)
      ? param
      : refuseRoute(
          name,
          `redirects to a path that needs "${param}". Give it, or make it a required param of the path`,
        ),
  )
}

/** Where a route's `redirect` leads from `from`. Params carry over, and query and hash as typed. */
export function followRedirect(
  record: RouteRecord,
  from: RouteLocation,
  builder: UrlBuilder,
): { url: string; state: unknown } {
  const { name, redirect } = record.route
  const place = { record, params: from.params }
  let target = redirect as AnyTarget
  if (typeof redirect === 'function') target = redirect(from as never)
  else if (typeof redirect === 'string') {
    const [pattern, rest] = splitRedirect(redirect, name)
    target = builder.path(pattern, from.params, place) + rest
  }

  const named = typeof target === 'object' && target ? target : undefined
  if (named) target = { ...named, params: { ...from.params, ...named.params } }
  const { path, search, hash } = splitUrl(builder.url(target, place))

  // A key that the target names and its URL lacks, such as one at its default, is to be dropped.
  const keys = tagOf(named?.urlQuery) === 'Object' ? Object.keys(named!.urlQuery!) : []
  const edits = new Map([...keys.map((key) => [key, ''] as const), ...editsIn('?' + search)])
  const hasOwnHash = hash || (named && 'hash' in named)
  return {
    url:
      path + applyEdits(from.url.search, edits) + (hasOwnHash ? hash && '#' + hash : from.url.hash),
    state: named?.state,
  }
}
