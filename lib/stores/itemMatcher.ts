import { differ } from '../reactive/Signal.js'
import { StoreError } from '../reactive/StoreError.js'

type ItemPredicate<T> = (item: T, index: number) => unknown

/** An index, a partial item whose fields must all be equal, or a test. */
export type ItemMatcher<T> = number | (Partial<T> & object) | ItemPredicate<T>

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null

export function toPredicate<T>(matcher: ItemMatcher<T>): ItemPredicate<T> {
  if (typeof matcher === 'function') return matcher as ItemPredicate<T>
  if (typeof matcher === 'number') return (_item, index) => index === matcher
  if (!isObject(matcher)) {
    throw new StoreError(
      'invalid-argument',
      `${String(matcher)} is not a matcher. Use an index, a partial object or a function.`,
    )
  }
  const fields = Object.entries(matcher)
  return (item) => isObject(item) && fields.every(([key, value]) => !differ(item[key], value))
}

export function describeMatcher<T>(matcher: ItemMatcher<T>): string {
  if (typeof matcher === 'function') return 'that passes the test'
  if (typeof matcher === 'number') return `at index ${matcher}`
  const fields = Object.entries(matcher).map(
    ([key, value]) => `${key} = ${isObject(value) ? 'that object' : String(value)}`,
  )
  return `with ${fields.join(', ')}`
}

/** A shallow merge that keeps the item's class. What has no fields to merge is replaced. */
export function merge<T>(item: T, change: Partial<T>): T {
  if (!isObject(item) || Array.isArray(item)) return change as T
  return Object.setPrototypeOf({ ...item, ...change }, Object.getPrototypeOf(item))
}
