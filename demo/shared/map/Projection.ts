import { degreesEast, toRadians, type Area, type Point } from './geometry.js'

/** Fits an area into a rectangle of CSS pixels. It is equirectangular, true at the centre. */
export class Projection {
  readonly width: number
  readonly height: number
  readonly pixelsPerDegree: number
  readonly #centre: Point
  readonly #squeeze: number

  constructor(area: Area, width: number, height: number) {
    this.width = width
    this.height = height
    this.#centre = area.centre
    // A map of the whole world is true at mid-latitudes instead, where most of its cities are.
    this.#squeeze = Math.cos(toRadians(area.width > 300 ? 35 : area.centre.latitude))
    this.pixelsPerDegree = Math.min(width / (area.width * this.#squeeze), height / area.height)
  }

  x(point: Point): number {
    return this.width / 2 + degreesEast(this.#centre, point) * this.#squeeze * this.pixelsPerDegree
  }

  y(point: Point): number {
    return this.height / 2 - (point.latitude - this.#centre.latitude) * this.pixelsPerDegree
  }
}
