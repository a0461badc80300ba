export interface Point {
  readonly latitude: number
  readonly longitude: number
}

export interface Place extends Point {
  readonly name: string
}

/** A part of the globe: its middle, and how many degrees it spans each way. */
export interface Area {
  readonly centre: Point
  readonly width: number
  readonly height: number
}

const EARTH_RADIUS_KM = 6371

export const WORLD: Area = { centre: { latitude: 8, longitude: 10 }, width: 345, height: 140 }

export const toRadians = (degrees: number) => (degrees * Math.PI) / 180

/** How far east of `origin` a point lies, the short way round. West is negative. */
export function degreesEast(origin: Point, point: Point): number {
  const degrees = point.longitude - origin.longitude
  return degrees - 360 * Math.round(degrees / 360)
}

/** The great-circle distance in kilometres. */
export function distanceBetween(a: Point, b: Point): number {
  const [from, to] = [toRadians(a.latitude), toRadians(b.latitude)]
  const across = toRadians(b.longitude - a.longitude)
  const haversine =
    Math.sin((to - from) / 2) ** 2 + Math.cos(from) * Math.cos(to) * Math.sin(across / 2) ** 2
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(haversine))
}

/** An area that holds all the points with a margin, also where they straddle the date line. */
export function areaAround(points: readonly Point[], minimumDegrees = 1): Area {
  const [origin] = points
  if (!origin) return WORLD

  let [west, east, south, north] = [0, 0, origin.latitude, origin.latitude]
  for (const point of points) {
    west = Math.min(west, degreesEast(origin, point))
    east = Math.max(east, degreesEast(origin, point))
    south = Math.min(south, point.latitude)
    north = Math.max(north, point.latitude)
  }
  if (east - west > 200) return WORLD

  const span = (degrees: number) => Math.max(degrees * 1.2, minimumDegrees)
  return {
    centre: { latitude: (south + north) / 2, longitude: origin.longitude + (west + east) / 2 },
    width: span(east - west),
    height: span(north - south),
  }
}
