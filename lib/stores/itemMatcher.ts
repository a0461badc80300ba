import { differ } from '../reactive/Signal.js'
import { StoreError } from '../reactive/StoreError.js'
import { tagOf } from '../reactive/tagOf.js'
import { checkSync } from './checks.js'
import { copyRecord } from './data/fields.js'
import { isPlainObject, type Fields } from './data/isRecord.js'

type ItemPredicate<T> = (item: T, index: number) => unknown

/** An index, a partial item whose fields must all be equal, or a test. */
export type ItemMatcher<T> = number | (Partial<T> & object) | ItemPredicate<T>

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null

/** Whether all that it holds is out of sight, as in a `Date` or an instance with private fields. */
const isOpaque = (value: object): boolean => !isPlainObject(value) && !Object.keys(value).length

/** Whether it is a set of named fields, unlike a primitive, an array or another built-in. */
const hasFields = (value: unknown): value is object => tagOf(value) === 'Object'

export function toPredicate<T>(matcher: ItemMatcher<T>): ItemPredicate<T> {
  if (typeof matcher === 'function') {
    return (item, index) => checkSync((matcher as ItemPredicate<T>)(item, index), 'predicate')
  }
  if (typeof matcher === 'number') return (_item, index) => index === matcher
  if (!isObject(matcher)) {
    throw new StoreError(
      'invalid-argument',
      `${String(matcher)} is not a matcher. Use an index, a partial object or a function.`,
    )
  }
  // With no fields to compare, it would match every object.
  if (isOpaque(matcher)) return (item) => item === matcher
  const fields = Object.entries(matcher)
  return (item) => isObject(item) && fields.every(([key, value]) => !differ(item[key], value))
}

export function describeMatcher<T>(matcher: ItemMatcher<T>): string {
  if (typeof matcher === 'function') return 'that passes the test'
  if (typeof matcher === 'number') return `at index ${matcher}`
  if (isOpaque(matcher)) return 'that is the given object'
  const fields = Object.entries(matcher).map(
    ([key, value]) => `${key} = ${isObject(value) ? 'that object' : String(value)}`,
  )
  return `with ${fields.join(', ')}`
}

/** A shallow merge that keeps the item's class. What has no fields to merge is replaced. */
export function mergeItem<T>(item: T, change: Partial<T>): T {
  const isPartial = change === undefined || (hasFields(change) && !isOpaque(change))
  if (!isObject(item) || Array.isArray(item) || !isPartial) return change as T
  return copyRecord(item, change as Fields)
}
