import type { Breadcrumb } from 'svelte-switchyard'
import { cities } from './data/cities.js'
import { findCountry } from './data/countries.js'

const findCity = (id: string) => cities.get(Number(id)).current

export const NOT_FOUND = 'Page not found'

export function cityTitle(id: string, page?: string): string {
  const city = findCity(id)
  if (!city) return NOT_FOUND
  return page ? `${city.name}: ${page}` : city.name
}

export function countryTitle(code: string, tab: string): string {
  const country = findCountry(code)
  return country ? `${country.name}: ${tab}` : NOT_FOUND
}

export function countryCrumbs(code: string): Breadcrumb[] {
  const country = findCountry(code)
  if (!country) return []
  return [
    { label: 'Countries', path: '/countries' },
    { label: country.name, path: `/countries/${country.code}` },
  ]
}

/** The trail down to a city, and on to one of its pages if that is named. */
export function cityCrumbs(id: string, page?: string): Breadcrumb[] {
  const city = findCity(id)
  if (!city) return []
  const trail = [...countryCrumbs(city.country), { label: city.name, path: `/cities/${city.id}` }]
  return page ? [...trail, { label: page }] : trail
}
