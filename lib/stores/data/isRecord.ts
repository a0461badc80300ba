import { tagOf } from '../../reactive/tagOf.js'

export type Fields = Record<string, unknown>

/** An object literal, of this frame or another, or an object with no prototype. */
export function isPlainObject(value: object): value is Fields {
  const prototype = Object.getPrototypeOf(value)
  return !prototype || prototype === Object.prototype || !Object.getPrototypeOf(prototype)
}

/**
 * Whether an object is nothing but its own fields. An instance with none, or with getters, keeps
 * its state out of sight, so it can be neither compared nor copied.
 */
export function isRecord(value: object): value is Fields {
  if (isPlainObject(value)) return true
  if (tagOf(value) !== 'Object' || !Object.keys(value).length) return false
  const members = Object.getOwnPropertyDescriptors(Object.getPrototypeOf(value))
  return !Object.values(members).some((member) => member.get)
}
