import { EntityIndex } from 'svelte-switchyard'
import { CityStore } from './CityStore.js'

export const cities = new CityStore()

export const citiesByCountry = new EntityIndex(cities, (city) => city.country)
