import { tagOf } from '../../reactive/tagOf.js'
import { isRecord, type Fields } from './isRecord.js'

/** Pairs are remembered only from this depth, which spares ordinary rows the cost. */
const CYCLE_DEPTH = 8

/**
 * Whether two values have the same content. Objects that cannot be looked into, such as a `Blob`,
 * count as different unless `trustOpaque` says that their kind is enough.
 */
export function isSameData(a: unknown, b: unknown, trustOpaque = false): boolean {
  let met: Map<object, Set<object>> | undefined

  function wasMet(a: object, b: object): boolean {
    const partners = (met ??= new Map()).get(a) ?? new Set()
    if (partners.has(b)) return true
    met.set(a, partners.add(b))
    return false
  }

  function same(a: unknown, b: unknown, depth: number): boolean {
    if (a === b || Object.is(a, b)) return true
    if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false
    if (depth > CYCLE_DEPTH && wasMet(a, b)) return true
    if (isRecord(a) && isRecord(b)) return sameFields(a, b, depth + 1)
    const tag = tagOf(a)
    if (tag !== tagOf(b)) return false
    const [own, other] = [partsOf(a, tag), partsOf(b, tag)]
    if (!own || !other) return trustOpaque
    return own.length === other.length && own.every((part, i) => same(part, other[i], depth + 1))
  }

  function sameFields(a: Fields, b: Fields, depth: number): boolean {
    const keys = Object.keys(a)
    return (
      keys.length === Object.keys(b).length &&
      keys.every((key) => Object.hasOwn(b, key) && same(a[key], b[key], depth))
    )
  }

  return same(a, b, 0)
}

function partsOf(value: object, tag: string): unknown[] | undefined {
  if (tag === 'Date') return [Number(value)]
  if (tag === 'RegExp' || tag === 'URL' || tag === 'URLSearchParams') return [String(value)]
  // A typed array can be long, and is compared as it is. The spread fills an array's holes.
  if (tag !== 'Array' && tag.endsWith('Array')) return value as unknown[]
  const isList = tag === 'Array' || tag === 'Map' || tag === 'Set'
  return isList ? [...(value as Iterable<unknown>)] : undefined
}
