import { Computed } from 'svelte-switchyard'
import { countryName } from '../../shared/format.js'
import { citiesByCountry } from './cities.js'

export interface Country {
  readonly code: string
  readonly name: string
  readonly cityCount: number
}

/** Every country that has a city, by name. */
export const countries = new Computed((): Country[] =>
  [...citiesByCountry.counts.current]
    .map(([code, cityCount]) => ({ code, name: countryName(code), cityCount }))
    .sort((a, b) => a.name.localeCompare(b.name, 'en')),
)

export const findCountry = (code: string) =>
  countries.get().find((country) => country.code === code.toUpperCase())
