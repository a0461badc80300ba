import {
  Computed,
  QueryStore,
  type LiveQuery,
  type QueryInput,
  type Router,
} from 'svelte-switchyard'
import * as v from 'valibot'
import { toSearchKey } from '../../shared/searchKey.js'
import { SORTS, type Sort } from '../../shared/sorts.js'
import { cities, citiesByCountry } from './cities.js'
import type { City } from './city.js'
import { debounced } from './debounced.js'

export const PAGE_SIZE = 25

const schema = v.object({
  q: v.optional(v.string(), ''),
  sort: v.optional(v.picklist(SORTS), '-population'),
  page: v.optional(v.pipe(v.number(), v.safeInteger(), v.minValue(1)), 1),
})

export type Filters = v.InferOutput<typeof schema>

const compareText = (a: string, b: string) => (a < b ? -1 : a > b ? 1 : 0)

const comparators: Record<Sort, (a: City, b: City) => number> = {
  name: (a, b) => compareText(a.searchKey, b.searchKey),
  '-name': (a, b) => compareText(b.searchKey, a.searchKey),
  population: (a, b) => a.population - b.population,
  '-population': (a, b) => b.population - a.population,
}

function nameContains(text: string): (city: City) => boolean {
  const key = toSearchKey(text)
  return (city) => city.searchKey.includes(key)
}

export interface CitySearch {
  /** The query string, as a typed store. */
  filters: QueryStore<Filters>
  /** The page of cities that the URL asks for. */
  page: LiveQuery<City>
  /** The matches on all pages, for the map. */
  matches: LiveQuery<City>
}

/** Lets the URL drive a live query over all cities, or over those of one country. */
export function searchCities(router: Router, country?: string): CitySearch {
  const filters = new QueryStore(router, { schema })
  const query = (options: QueryInput<City>) =>
    country ? citiesByCountry.get(country, options) : cities.query(options)

  const page = query(() => {
    const { q, sort, page } = filters.current
    const offset = (page - 1) * PAGE_SIZE
    return { where: nameContains(q), sort: comparators[sort], offset, limit: PAGE_SIZE }
  })

  // The list follows each key, but plotting every match can wait for a pause in the typing.
  const text = new Computed(() => filters.current.q)
  const settledText = debounced(text, 150)
  const matches = query(() => ({ where: nameContains(settledText.current) }))

  return { filters, page, matches }
}
