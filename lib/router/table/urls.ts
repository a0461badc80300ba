import { stringifyQuery, type UrlQueryInput } from '../../url/query.js'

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

/** Whether `path` is `parent` or lies below it. */
export function isWithin(path: string, parent: string): boolean {
  return path.startsWith(parent) && /^(?:[/?#]|$)/.test(path.slice(parent.length))
}
