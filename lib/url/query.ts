import { RouterError } from './RouterError.js'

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

// URLSearchParams, unlike decodeURIComponent and its twin, throws for no text at all.
const decode = (text: string) =>
  /[%+]/.test(text) ? new URLSearchParams('=' + text).get('')! : text
const encode = (text: string) =>
  /\W/.test(text) ? String(new URLSearchParams({ '': text })).slice(1) : text

/** Reads a query string, with or without its `?`. Values stay text, and no input throws. */
export function parseQuery(
  input: string | URLSearchParams,
  options: ParseQueryOptions & { flags: false },
): UrlQuery
export function parseQuery(
  input: string | URLSearchParams,
  options?: ParseQueryOptions,
): UrlQueryWithFlags
export function parseQuery(
  input: string | URLSearchParams,
  { arrayFormat = 'repeat', flags = true }: ParseQueryOptions = {},
): UrlQueryWithFlags {
  const query: UrlQueryWithFlags = Object.create(null)
  if (!input) return query

  for (const pair of String(input).replace(/^\?/, '').split('&')) {
    if (!pair) continue
    const [encodedKey, text] = pair.split(/=(.*)/s)
    const key = decode(encodedKey!)

    // Split before decoding: an escaped comma belongs to its value.
    for (const item of text && arrayFormat !== 'repeat' ? text.split(',') : [text]) {
      const value = item === undefined ? flags || '' : decode(item)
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
  const pairs: string[] = []
  for (const [key, given] of Object.entries(query)) {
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
    const prefix = encode(key) + '='
    if (values.length)
      pairs.push(prefix + values.join(arrayFormat === 'comma' ? ',' : '&' + prefix))
  }
  return pairs.join('&')
}
