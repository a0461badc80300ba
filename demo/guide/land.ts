import { Store } from 'svelte-switchyard'
import type { Point } from '../shared/map/geometry.js'

/** The backdrop of the maps, which do without it until it arrives. */
export const land = new Store<Point[]>([])

fetch('/guide/assets/land.json')
  .then((response): Promise<[number, number][]> => response.json())
  .then((points) => land.set(points.map(([longitude, latitude]) => ({ longitude, latitude }))))
  .catch((error) => console.warn('The maps have no backdrop.', error))
