import { StoreError } from '../../reactive/StoreError.js'
import { tagOf } from '../../reactive/tagOf.js'
import { isPlainObject } from '../../stores/data/isRecord.js'

/**
 * Text that is the same for two filters exactly when they have the same content. TanStack's own hash
 * is JSON, under which all sets are alike, and so are `null`, `NaN` and `Infinity`.
 */
export function filterKey(value: unknown, parents: readonly unknown[] = []): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function' || typeof value === 'symbol') throw refusal(`a ${typeof value}`)
  if (typeof value !== 'object' || !value) return String(value)
  if (parents.includes(value)) throw refusal('itself')
  const keyOf = (part: unknown) => filterKey(part, [...parents, value])

  if (tagOf(value) === 'Date') return `Date(${Number(value)})`
  if (Array.isArray(value)) return `[${value.map(keyOf).join()}]`
  if (!isPlainObject(value)) throw refusal(`a ${value.constructor.name}`)
  const fields = Object.keys(value).filter((field) => value[field] !== undefined)
  return `{${fields.sort().map((field) => `${keyOf(field)}:${keyOf(value[field])}`)}}`
}

const refusal = (part: string): StoreError =>
  new StoreError(
    'invalid-argument',
    `The filter holds ${part}, which cannot be compared. Use plain objects, arrays, dates and primitives. To follow a store, pass () => store.current.`,
  )
