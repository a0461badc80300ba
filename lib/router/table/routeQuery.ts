import { tagOf } from '../../reactive/tagOf.js'
import { stringifyQuery, type UrlQueryInput } from '../../url/query.js'
import type { RouteQuery } from '../types/definitions.js'
import type { RouteLocation } from '../types/locations.js'
import { parseSearch } from './urls.js'

/** What a URL's query means to one route. */
export interface QueryReading {
  /** What its schema, or else the nearest parent's, makes of the query. */
  readonly value: object | undefined
  /** Differs whenever the route's `load` has to run again. */
  readonly key: string
}

/** Text that is equal for equal values. `search` stands in for what cannot be looked into. */
export function keyOfValue(value: unknown, search: string): string {
  return JSON.stringify(value, (_, item: unknown) => {
    if (typeof item === 'bigint' || typeof item === 'number') return `${typeof item} ${item}`
    if (Object(item) !== item || Array.isArray(item)) return item
    if (item instanceof Map || item instanceof Set) return [...item]
    const isPlain = !Object.getPrototypeOf(Object.getPrototypeOf(item) ?? item)
    if (!isPlain) return search
    return Object.fromEntries(Object.entries(item as object).sort(([a], [b]) => (a < b ? -1 : 1)))
  })
}

/** The schema that a key belongs to: the innermost one that reads it back. */
function schemaFor(
  schemas: readonly RouteQuery[],
  key: string,
  value: unknown,
): RouteQuery | undefined {
  return schemas.find((schema) =>
    Object.hasOwn(schema.parse('?' + schema.stringify({ [key]: value })), key),
  )
}

/** A target's query, with no `?`, as the `schemas` of its route spell it. The innermost is first. */
export function spellQuery(schemas: readonly RouteQuery[], urlQuery: unknown): string {
  const [innermost, outer] = schemas
  if (!innermost || tagOf(urlQuery) !== 'Object') return stringifyQuery(urlQuery as UrlQueryInput)
  if (!outer) return innermost.stringify(urlQuery as object)

  const shares = new Map<RouteQuery, object>()
  for (const [key, value] of Object.entries(urlQuery as object)) {
    const schema = schemaFor(schemas, key, value) ?? innermost
    shares.set(schema, { ...shares.get(schema), [key]: value })
  }
  return [...shares]
    .map(([schema, values]) => schema.stringify(values))
    .filter(Boolean)
    .join('&')
}

/**
 * Whether a location has the values that a target's query names. They are compared as the `schemas`
 * read them, since one that equals its default is in neither URL. `keys` may thus outnumber `search`'s.
 */
export function hasQueryValues(
  location: RouteLocation,
  { search, keys, schemas }: { search: string; keys: string[]; schemas: readonly RouteQuery[] },
): boolean {
  const readings = [
    ...schemas.map((schema) => [schema.parse('?' + search), schema.parse(location.url.search)]),
    [parseSearch(search), location.urlQuery],
  ] as [wanted: Record<string, unknown>, actual: Record<string, unknown>][]
  const itemsOf = (value: unknown) => [value].flat().map((item) => keyOfValue(item, ''))

  return keys.every((key) => {
    const [wanted, actual] = readings.find(([values]) => Object.hasOwn(values, key)) ?? []
    return !wanted || itemsOf(wanted[key]).every((item) => itemsOf(actual![key]).includes(item))
  })
}
