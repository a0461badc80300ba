import { warnOnce } from '../reactive/warnOnce.js'
import type { EntityId } from './types.js'

/** The same id in the other type, as `'123'` from a URL is for `123`. NaN, which is no id, if none. */
export function twinOf(id: unknown): EntityId {
  if (typeof id === 'number') return String(id)
  return typeof id === 'string' && String(Number(id)) === id ? Number(id) : NaN
}

/** For a lookup that missed, where its twin would have found a row. */
export function warnOfTwin(owner: object, noun: 'id' | 'key', value: unknown): void {
  const [asked, held] = [value, twinOf(value)].map((each) => JSON.stringify(each))
  const convert = typeof value === 'string' ? 'Number' : 'String'
  warnOnce(
    owner,
    `No row has the ${noun} ${asked}, but one has ${held}. The type counts, so pass ${convert}(${noun}).`,
    'twin',
  )
}
