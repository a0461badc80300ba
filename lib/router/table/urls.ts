import { splitPath } from '../../matching/escapes.js'
import { decodeSegment, splitUrl } from '../../url/appUrl.js'
import { parseQuery, stringifyQuery, type UrlQuery, type UrlQueryInput } from '../../url/query.js'

const STRINGS_ONLY = { flags: false } as const

/** Reads what follows a URL's `?`. A second `?` there is part of the first key. */
export const parseSearch = (search: string): UrlQuery =>
  parseQuery(search && '?' + search, STRINGS_ONLY)

/** `hash` is plain text, with or without its `#`. */
export function withQueryAndHash(start: string, urlQuery?: UrlQueryInput, hash?: string): string {
  const search = urlQuery && stringifyQuery(urlQuery)
  // Browsers escape the rest. They would drop white space, and a `%` would be read as an escape.
  const fragment = hash?.replace(/^#/, '').replace(/[\0- %]/g, encodeURIComponent)
  return start + (search ? '?' + search : '') + (fragment ? '#' + fragment : '')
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
export const isSameUrl = (a: string, b: string): boolean => a === b || meaningOf(a) === meaningOf(b)

/** Whether `path` is `parent` or lies below it. */
export function isWithin(path: string, parent: string): boolean {
  return path.startsWith(parent) && /^(?:[/?#]|$)/.test(path.slice(parent.length))
}
