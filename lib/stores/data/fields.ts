import { hasPrivateMembers, type Fields } from './isRecord.js'
import { isSameData } from './isSameData.js'

/** A shallow copy of the same class. Spreading keeps a `__proto__` key an ordinary field. */
export function copyRecord<T>(record: T, overrides?: Fields): T {
  return Object.setPrototypeOf({ ...record, ...overrides }, Object.getPrototypeOf(record))
}

/** The top-level fields that were added, deleted or given other content. */
export function changedFields<T>(before: T, after: T): string[] {
  const [old, next] = [before as Fields, after as Fields]
  return Object.keys({ ...old, ...next }).filter(
    (key) =>
      Object.hasOwn(old, key) !== Object.hasOwn(next, key) || !isSameData(old[key], next[key]),
  )
}

/** A copy of `row` that has these fields as `source` has them, or lacks them if it does. */
export function withFields<T>(row: T, source: T, fields: readonly string[]): T {
  // Such a row cannot be taken apart, so it is one field.
  if (hasPrivateMembers(source as object)) return source
  const from = source as Fields
  const merged = copyRecord(row, Object.fromEntries(fields.map((key) => [key, from[key]])))
  for (const key of fields) if (!Object.hasOwn(from, key)) delete (merged as Fields)[key]
  return merged
}
