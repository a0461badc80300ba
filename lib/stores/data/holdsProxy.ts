import type { Fields } from './isRecord.js'
import { objectsIn } from './objectsIn.js'

/** Nested parts that hold no proxy. Rows share parts, which are then not searched again. */
const searched = new WeakSet<object>()

/** Whether an object is a `$state` proxy, or has one at any depth, as the spread of a draft does. */
export function holdsProxy(row: object): boolean {
  if (isStateProxy(row)) return true
  for (const key in row) {
    const value = (row as Fields)[key]
    if (typeof value === 'object' && value && partHoldsProxy(value)) return true
  }
  return false
}

function partHoldsProxy(root: object): boolean {
  const parts = objectsIn(root, searched)
  for (const part of parts) if (isStateProxy(part)) return true
  for (const part of parts) searched.add(part)
  return false
}

/**
 * Svelte has no public test for its proxies. But it documents that they refuse `setPrototypeOf`,
 * where any other object accepts the prototype that it has already.
 */
function isStateProxy(value: object): boolean {
  try {
    Object.setPrototypeOf(value, Object.getPrototypeOf(value))
    return false
  } catch {
    return true
  }
}
