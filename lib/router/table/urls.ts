import { splitPath } from '../../matching/escapes.js'
import { decodeSegment, isPlainPath, splitUrl } from '../../url/appUrl.js'
import { parseQuery, type UrlQuery } from '../../url/query.js'

const STRINGS_ONLY = { flags: false } as const

/** Reads what follows a URL's `?`. A second `?` there is part of the first key. */
export const parseSearch = (search: string): UrlQuery =>
  parseQuery(search && '?' + search, STRINGS_ONLY)

/** Text, with or without its `#`, as the end of a URL. */
export function spellHash(hash: string | undefined): string {
  // Browsers escape the rest. They would drop white space, and a `%` would be read as an escape.
  const fragment = hash?.replace(/^#/, '').replace(/[\0- %]/g, encodeURIComponent)
  return fragment ? '#' + fragment : ''
}

/** Drops repeated and trailing slashes, which mean nothing to a route. */
export function tidyPath(path: string): string {
  return path.replace(/\/(?=\/|$)/g, '') || '/'
}

function meaningOf(url: string): string {
  const { path, search, hash } = splitUrl(url)
  return JSON.stringify([
    splitPath(path).map(decodeSegment),
    // In a list, an escaped comma belongs to a value and a plain one does not.
    search.split(',').map(parseSearch),
    decodeSegment(hash),
  ])
}

/** Whether two URLs, or parts of URLs, differ in nothing but their slashes and escapes. */
export function isSameUrl(a: string, b: string): boolean {
  if (isPlainPath(a) && isPlainPath(b)) return tidyPath(a) === tidyPath(b)
  return a === b || meaningOf(a) === meaningOf(b)
}
