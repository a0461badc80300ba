import { expect } from '@playwright/test'
import type { Driver } from './Driver.js'

function reveal(selector: string) {
  const element = document.querySelector(selector)
  if (!element) throw new Error(`Nothing matches ${selector}.`)

  const reachableMiddle = () => {
    const { left, top, width, height } = element.getClientRects()[0] ?? new DOMRect()
    const point = { x: Math.round(left + width / 2), y: Math.round(top + height / 2) }
    return element.contains(document.elementFromPoint(point.x, point.y)) ? point : undefined
  }
  if (!reachableMiddle()) element.scrollIntoView({ block: 'center', behavior: 'instant' })
  const point = reachableMiddle()
  if (!point) throw new Error(`${selector} is hidden or covered.`)
  return point
}

/** Waits until the pointer could reach an element, and returns where. */
export async function pointAt(driver: Driver, selector: string) {
  let point = { x: 0, y: 0 }
  await expect(async () => {
    point = await driver.evaluate(reveal, selector)
  }).toPass({ timeout: 5000, intervals: [20, 50, 100] })
  return point
}
