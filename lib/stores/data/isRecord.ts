import { tagOf } from '../../reactive/tagOf.js'

export type Fields = Record<string, unknown>

/** An object literal, of this frame or another, or an object with no prototype. */
export function isPlainObject(value: object): value is Fields {
  const prototype = Object.getPrototypeOf(value)
  return !prototype || prototype === Object.prototype || !Object.getPrototypeOf(prototype)
}

/**
 * Whether an object is nothing but its own fields. An instance with none, or with getters or
 * private members, keeps its state out of sight, so it can be neither compared nor copied.
 */
export function isRecord(value: object): value is Fields {
  if (isPlainObject(value)) return true
  if (tagOf(value) !== 'Object' || !Object.keys(value).length) return false
  const { hasGetters, hasPrivateMembers } = traitsOf(Object.getPrototypeOf(value))
  return !hasGetters && !hasPrivateMembers
}

/** Whether its class has `#private` members or `$state` fields, which would throw on a copy. */
export const hasPrivateMembers = (value: object): boolean =>
  traitsOf(Object.getPrototypeOf(value)).hasPrivateMembers

/** What a class and those that it extends declare. */
interface Traits {
  readonly hasGetters: boolean
  readonly hasPrivateMembers: boolean
}

const NO_TRAITS: Traits = { hasGetters: false, hasPrivateMembers: false }
const knownTraits = new WeakMap<object, Traits>()

function traitsOf(prototype: object | null): Traits {
  const parent: object | null = prototype && Object.getPrototypeOf(prototype)
  if (!prototype || !parent) return NO_TRAITS
  let traits = knownTraits.get(prototype)
  if (traits) return traits
  const inherited = traitsOf(parent)
  const members = Object.values(Object.getOwnPropertyDescriptors(prototype))
  // Only a class's source shows its private members.
  const source = Object.hasOwn(prototype, 'constructor') ? String(prototype.constructor) : ''
  traits = {
    hasGetters: inherited.hasGetters || members.some((member) => member.get),
    hasPrivateMembers: inherited.hasPrivateMembers || source.includes('this.#'),
  }
  knownTraits.set(prototype, traits)
  return traits
}
