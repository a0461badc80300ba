import { tagOf } from './tagOf.js'

/**
 * A deep copy that the browser can store. Cloning refuses a `$state` proxy at any depth, and
 * `$state.snapshot` exists only in compiled code. Throws for what cannot be cloned.
 */
export function snapshot<T>(value: T): T {
  const plain = withoutProxies(value, new Map()) as T
  // jsdom has no structuredClone, and apps are tested there.
  return typeof structuredClone === 'function' ? structuredClone(plain) : plain
}

function withoutProxies(value: unknown, copies: Map<unknown, unknown>): unknown {
  if (typeof value === 'function' || typeof value === 'symbol') {
    throw new TypeError(`A ${typeof value} cannot be cloned`)
  }
  if (typeof value !== 'object' || !value) return value
  if (copies.has(value)) return copies.get(value)
  const copyOf = (item: unknown) => withoutProxies(item, copies)

  const tag = tagOf(value)
  if (tag === 'Map') {
    const map = new Map()
    copies.set(value, map)
    for (const [key, item] of value as typeof map) map.set(copyOf(key), copyOf(item))
  } else if (tag === 'Set') {
    const set = new Set()
    copies.set(value, set)
    for (const item of value as typeof set) set.add(copyOf(item))
  } else if (tag === 'Object' || tag === 'Array') {
    // Spreading makes a `__proto__` key an own field, which can then be assigned like any other.
    const copy = (Array.isArray(value) ? value.slice() : { ...value }) as Record<string, unknown>
    copies.set(value, copy)
    for (const key of Object.keys(copy)) copy[key] = copyOf(copy[key])
  }
  return copies.get(value) ?? value
}
