import { tagOf } from '../../reactive/tagOf.js'

/**
 * The objects in a value at any depth, the value itself first. Those in `skipped` are left out, with
 * all that only they hold.
 */
export function objectsIn(value: unknown, skipped?: WeakSet<object>): Set<object> {
  const found = new Set<object>()
  const add = (part: unknown) => {
    if (typeof part === 'object' && part && !skipped?.has(part)) found.add(part)
  }
  add(value)
  // The loop also visits what it adds, where recursion would overflow on a long chain.
  for (const object of found) for (const part of valuesIn(object)) add(part)
  return found
}

function valuesIn(object: object): Iterable<unknown> {
  const tag = tagOf(object)
  if (tag === 'Array' || tag === 'Map' || tag === 'Set') return (object as Set<unknown>).values()
  return tag === 'Object' ? Object.values(object) : []
}
