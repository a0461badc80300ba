import { tagOf } from '../../reactive/tagOf.js'
import { copyRecord } from './fields.js'
import { isRecord, type Fields } from './isRecord.js'

/**
 * A deep copy with no `$state` proxy in it. Unlike a structured clone it keeps prototypes, and
 * shares what it cannot copy, such as a function or a `Blob`.
 */
export function copyData<T>(value: T, copies = new Map<unknown, unknown>()): T {
  if (typeof value !== 'object' || !value) return value
  if (copies.has(value)) return copies.get(value) as T
  const copyOf = (part: unknown) => copyData(part, copies)

  const tag = tagOf(value)
  if (tag === 'Date') {
    copies.set(value, new Date(Number(value)))
  } else if (tag === 'URL') {
    copies.set(value, new URL(String(value)))
  } else if (tag === 'URLSearchParams') {
    copies.set(value, new URLSearchParams(String(value)))
  } else if (tag !== 'Array' && tag.endsWith('Array')) {
    // All typed arrays share this method. The `slice` of Node's `Buffer` makes no copy.
    copies.set(value, Uint8Array.prototype.slice.call(value))
  } else if (tag === 'Map') {
    const map = new Map()
    copies.set(value, map)
    for (const [key, item] of value as unknown as typeof map) map.set(key, copyOf(item))
  } else if (tag === 'Set') {
    const set = new Set()
    copies.set(value, set)
    for (const item of value as unknown as typeof set) set.add(copyOf(item))
  } else if (tag === 'Array' || isRecord(value)) {
    const copy = (Array.isArray(value) ? value.slice() : copyRecord(value)) as Fields
    copies.set(value, copy)
    for (const key of Object.keys(copy)) copy[key] = copyOf(copy[key])
  }
  return (copies.get(value) ?? value) as T
}
