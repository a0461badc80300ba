import { QuerySchema } from 'svelte-switchyard'
import * as v from 'valibot'
import { toSearchKey } from '../shared/searchKey.js'
import { SORTS } from '../shared/sorts.js'
import type { City, CityFilter } from './types.js'

/** As the server has it. */
export const PAGE_SIZE = 25

const schema = v.object({
  q: v.optional(v.string(), ''),
  country: v.optional(v.pipe(v.string(), v.regex(/^[A-Z]{2}$/))),
  capitals: v.optional(v.boolean(), false),
  favourites: v.optional(v.boolean(), false),
  sort: v.optional(v.picklist(SORTS), '-population'),
  page: v.optional(v.pipe(v.number(), v.safeInteger(), v.minValue(1)), 1),
})

/** The query string of the list of cities. */
export const listQuery = new QuerySchema(schema)
export type ListQuery = v.InferOutput<typeof schema>

/** Lets a city join or leave a list before the server answers. Only the server knows what is near. */
export function matchesFilter(city: City, filter: CityFilter): boolean | undefined {
  if (filter.near) return undefined
  return (
    toSearchKey(city.name).includes(toSearchKey(filter.q ?? '')) &&
    (!filter.country || city.country === filter.country) &&
    (!filter.capitals || city.isCapital) &&
    (!filter.favourites || city.isFavourite)
  )
}

/** The server's order, which says where a city joins a list. */
export function compareCities({ sort = '-population' }: CityFilter) {
  const key = (city: City) => (sort.endsWith('name') ? toSearchKey(city.name) : city.population)
  const direction = sort.startsWith('-') ? -1 : 1
  return (a: City, b: City) =>
    direction * (key(a) < key(b) ? -1 : key(a) > key(b) ? 1 : a.id - b.id)
}
