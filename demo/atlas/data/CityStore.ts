import { EntityStore, Store } from 'svelte-switchyard'
import { distanceBetween } from '../../shared/map/geometry.js'
import { toSearchKey } from '../../shared/searchKey.js'
import type { City } from './city.js'
import { downloadCities } from './download.js'

/** All cities by id. It downloads them itself, and keeps each one's search key up to date. */
export class CityStore extends EntityStore<City> {
  /** How many cities there will be, once the download has said so. */
  readonly expected = new Store<number | undefined>(undefined)
  #download: Promise<void> | undefined

  constructor() {
    super((city) => city.id)
  }

  /** Resolves when all cities are in. They are fetched once, and again only after a failure. */
  load(): Promise<void> {
    this.#download ??= this.#fill().catch((cause: unknown) => {
      this.#download = undefined
      this.reset()
      throw new Error('The cities could not be downloaded.', { cause })
    })
    return this.#download
  }

  /** The ids of the cities that are closest to `city`, nearest first. */
  nearest(city: City, limit: number): number[] {
    const neighbours = this.query({
      where: (other) => other.id !== city.id,
      sort: (a, b) => distanceBetween(city, a) - distanceBetween(city, b),
      limit,
    })
    return neighbours.current.map(({ id }) => id)
  }

  protected override prepare(city: City): City {
    return { ...city, searchKey: toSearchKey(city.name) }
  }

  async #fill(): Promise<void> {
    for await (const { cities, total } of downloadCities()) {
      this.expected.set(total)
      this.set(cities)
      // On a fast network the batches come back to back, and progress would never be painted.
      await new Promise((resolve) => setTimeout(resolve))
    }
  }
}
