export type Fields = Record<string, unknown>

/** A record with no prototype, in which `__proto__` and `constructor` are ordinary keys. */
export function fieldsOf(...sources: object[]): Fields {
  return Object.assign(Object.create(null), ...sources)
}

/** Whether `value` is an array or an object of no class, from this frame or another. */
function isPlain(value: unknown): value is Fields {
  if (typeof value !== 'object' || !value) return false
  return Array.isArray(value) || !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)
}

/** Compares arrays, plain objects, sets, maps and dates by their content. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (a instanceof Date && b instanceof Date) return Object.is(+a, +b)
  if ((a instanceof Set && b instanceof Set) || (a instanceof Map && b instanceof Map)) {
    return isEqual([...a], [...b])
  }
  if (!isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b)) return Object.is(a, b)
  const keys = Object.keys(a)
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && isEqual(a[key], b[key]))
  )
}

/** Copies arrays, plain objects and dates at any depth. */
export function copyOf<T>(value: T): T {
  if (value instanceof Date) return new Date(value) as T
  if (Array.isArray(value)) return value.map(copyOf) as T
  if (!isPlain(value)) return value
  const entries = Object.entries(value).map(([key, item]) => [key, copyOf(item)])
  return Object.setPrototypeOf(Object.fromEntries(entries), Object.getPrototypeOf(value))
}

/** Whether arrays and plain objects nest in `value` more than `depth` levels deep. */
export function isDeeperThan(depth: number, value: unknown): boolean {
  if (!isPlain(value)) return false
  return depth === 0 || Object.values(value).some((item) => isDeeperThan(depth - 1, item))
}
