import type { Point } from '../../shared/map/geometry.js'

export interface City extends Point {
  readonly id: number
  readonly name: string
  /** An ISO 3166 code, such as BR. */
  readonly country: string
  readonly isCapital: boolean
  readonly population: number
  /** The name as searching and sorting see it. `CityStore` fills it in on every write. */
  readonly searchKey: string
}

/** The part of a city that an editor may change. */
export type CityValues = Pick<City, 'name' | 'population'>
