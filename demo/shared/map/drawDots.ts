import type { Point } from './geometry.js'
import type { Projection } from './Projection.js'

/** How much each dot darkens its pixels, out of 255. Crowded places come out solid. */
const DOT_ALPHA = 140

/** Plots a dot of `size` CSS pixels for each point, in the canvas's text colour. */
export function drawDots(
  context: CanvasRenderingContext2D,
  projection: Projection,
  points: readonly Point[],
  size: number,
): void {
  const { width, height } = context.canvas
  const ratio = width / projection.width
  const side = Math.max(1, Math.floor(size * ratio))

  // Writing pixels is far quicker than asking the canvas for 135,233 shapes.
  const mask = context.createImageData(width, height)
  for (const point of points) {
    const left = Math.round(projection.x(point) * ratio - side / 2)
    const top = Math.round(projection.y(point) * ratio - side / 2)
    if (left < 0 || top < 0 || left + side > width || top + side > height) continue
    for (let y = top; y < top + side; y++) {
      for (let x = left; x < left + side; x++) mask.data[(y * width + x) * 4 + 3]! += DOT_ALPHA
    }
  }
  context.putImageData(mask, 0, 0)

  context.globalCompositeOperation = 'source-in'
  context.fillStyle = getComputedStyle(context.canvas).color
  context.fillRect(0, 0, projection.width, projection.height)
}
