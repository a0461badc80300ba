import type { Place } from './geometry.js'
import type { Projection } from './Projection.js'

const RADIUS = 4
const LABEL_HEIGHT = 14

const overlap = (a: DOMRect, b: DOMRect) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom

/** Where a label could go: to the right or the left of its pin, and level, below or above. */
function placesAround(x: number, y: number, width: number): DOMRect[] {
  const lefts = [x + 2 * RADIUS, x - 2 * RADIUS - width]
  const tops = [y - LABEL_HEIGHT / 2, y, y - LABEL_HEIGHT]
  return tops.flatMap((top) => lefts.map((left) => new DOMRect(left, top, width, LABEL_HEIGHT)))
}

/** Marks each city, names as many as there is room for, and joins them if they are a route. */
export function drawPins(
  context: CanvasRenderingContext2D,
  projection: Projection,
  cities: readonly Place[],
  isRoute: boolean,
): void {
  const style = getComputedStyle(context.canvas)
  const pins = cities.map((city) => ({ ...city, x: projection.x(city), y: projection.y(city) }))
  context.lineJoin = 'round'

  if (isRoute) {
    context.strokeStyle = style.getPropertyValue('--pin')
    context.lineWidth = 2
    context.beginPath()
    for (const { x, y } of pins) context.lineTo(x, y)
    context.stroke()
  }

  context.strokeStyle = style.getPropertyValue('--sea')
  context.fillStyle = style.getPropertyValue('--pin')
  context.lineWidth = 3
  for (const { x, y } of pins) {
    context.beginPath()
    context.arc(x, y, RADIUS, 0, 2 * Math.PI)
    context.stroke()
    context.fill()
  }

  context.fillStyle = style.color
  context.font = `600 12px ${style.fontFamily}`
  context.textBaseline = 'middle'
  const taken = pins.map(({ x, y }) => new DOMRect(x - RADIUS, y - RADIUS, 2 * RADIUS, 2 * RADIUS))
  const isFree = (box: DOMRect) =>
    box.left > 0 && box.right < projection.width && !taken.some((other) => overlap(box, other))

  for (const { name, x, y } of pins) {
    const { width } = context.measureText(name)
    const box = placesAround(x, y, width).find(isFree)
    if (!box) continue
    taken.push(box)
    context.strokeText(name, box.left, box.top + LABEL_HEIGHT / 2)
    context.fillText(name, box.left, box.top + LABEL_HEIGHT / 2)
  }
}
