import type { Place } from '../shared/map/geometry.js'
import type { Sort } from '../shared/sorts.js'

export interface Session {
  name: string
  token: string
}

export interface City extends Place {
  id: number
  country: string
  isCapital: boolean
  population: number
  /** For the user who asked. */
  isFavourite: boolean
}

export interface CityFilter {
  q?: string
  country?: string
  capitals?: boolean
  favourites?: boolean
  /** The id of a city, whose neighbours are wanted in place of a search. */
  near?: number
  sort?: Sort
  page?: number
}

export interface Note {
  id: number
  cityId: number
  author: string
  text: string
  writtenAt: number
}

export interface Page<Row> {
  rows: Row[]
  total: number
  next?: number
}
