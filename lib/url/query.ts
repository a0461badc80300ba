import { splitUrl } from './appUrl.js'
import { RouterError } from './RouterError.js'
import { warnOfEmptyValue } from './warnOfEmptyValue.js'

/** A parsed query string. A repeated key gives an array. It has no prototype. */
export type UrlQuery = Record<string, string | string[]>

/** A parsed query string in which a key with no `=` is `true`. */
export type UrlQueryWithFlags = Record<string, string | true | (string | true)[]>

type QueryValue = string | number | boolean | null | undefined

/** Values for a query string. `undefined` is left out, and `null` gives an empty value. */
export type UrlQueryInput = Readonly<Record<string, QueryValue | readonly QueryValue[]>>

/** How a list is spelled: `a=1&a=2`, or `a=1,2`. `'auto'` reads both and writes the first. */
export type QueryArrayFormat = 'repeat' | 'comma' | 'auto'

export interface StringifyQueryOptions {
  /** How a list is spelled. The default is `'repeat'`. */
  arrayFormat?: QueryArrayFormat
}

export interface ParseQueryOptions extends StringifyQueryOptions {
  /** Whether a key with no `=` is `true` (the default) rather than `''`. */
  flags?: boolean
}

/** A query string, with or without its `?`, or something that has one. */
export type QuerySource = string | URLSearchParams | { readonly search: string }

// URLSearchParams, unlike decodeURIComponent and its twin, throws for no text at all. It is given
// only the escapes, since Node 20's mangles other letters beside a broken one.
const decode = (text: string) =>
  text.replace(/\+|(?:%[\da-f]{2})+/gi, (escapes) => new URLSearchParams('=' + escapes).get('')!)
const encode = (text: string) =>
  /\W/.test(text) ? String(new URLSearchParams({ '': text })).slice(1) : text

/** A whole URL, or a path with a query. No key that `stringifyQuery` writes starts so. */
const ADDRESS = /^https?:\/\/|^\/[^=&]*\?/i

/** The text of a query, with no `?`. */
export function searchOf(source: QuerySource): string {
  if (typeof source === 'string') {
    return ADDRESS.test(source) ? splitUrl(source).search : source.replace(/^\?/, '')
  }
  const { search } = source as { search?: unknown }
  if (typeof search === 'string') return search.replace(/^\?/, '')
  // URLSearchParams has forgotten its text, and would write `a&b=1,2` as `a=&b=1%2C2`.
  return String(source)
    .replace(/([^&])=(?=&|$)/g, '$1')
    .replaceAll('%2C', ',')
}

/** Reads a query string, with or without its `?`. Values stay text, and no input throws. */
export function parseQuery(
  input: QuerySource,
  options: ParseQueryOptions & { flags: false },
): UrlQuery
export function parseQuery(input: QuerySource, options?: ParseQueryOptions): UrlQueryWithFlags
export function parseQuery(
  input: QuerySource,
  { arrayFormat = 'repeat', flags }: ParseQueryOptions = {},
): UrlQueryWithFlags {
  const query: UrlQueryWithFlags = Object.create(null)
  if (!input) return query
  if (flags === undefined && input instanceof URLSearchParams) warnOfEmptyValue(input)
  const bare = (flags ?? true) ? true : ''

  for (const pair of searchOf(input).split('&')) {
    if (!pair) continue
    const [encodedKey, text] = pair.split(/=(.*)/s)
    const key = decode(encodedKey!)

    // Split before decoding: an escaped comma belongs to its value.
    for (const item of text && arrayFormat !== 'repeat' ? text.split(',') : [text]) {
      const value = item === undefined ? bare : decode(item)
      const earlier = query[key]
      if (Array.isArray(earlier)) earlier.push(value)
      else query[key] = earlier === undefined ? value : [earlier, value]
    }
  }
  return query
}

/** Writes a query string, with no `?`. `undefined` is left out, and `null` gives an empty value. */
export function stringifyQuery(
  query: UrlQueryInput = {},
  { arrayFormat }: StringifyQueryOptions = {},
): string {
  // The types ask for a record, but in JavaScript a query comes in any of its usual forms.
  const source: unknown = query
  if (typeof source === 'string' || source instanceof URL)
    return searchOf(source).replaceAll('#', '%23')
  const entries =
    Symbol.iterator in Object(source)
      ? (source as Iterable<[string, unknown]>)
      : Object.entries(query)

  const pairs: string[] = []
  for (const [key, given] of entries) {
    const values: string[] = []
    for (const value of Array.isArray(given) ? given : [given]) {
      if (Object(value) === value) {
        throw new RouterError(
          'invalid-param',
          `The query value "${key}" is an object. Give text, a number, a boolean or a list of them.`,
        )
      }
      if (value !== undefined) values.push(encode(String(value ?? '')))
    }
    const prefix = encode(String(key)) + '='
    if (values.length)
      pairs.push(prefix + values.join(arrayFormat === 'comma' ? ',' : '&' + prefix))
  }
  return pairs.join('&')
}
