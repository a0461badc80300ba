const given = new WeakMap<object, Set<string>>()

/** For a mistake that cannot be an error. Warns once for each owner and key. */
export function warnOnce(owner: object, message: string, key = message): void {
  const keys = given.get(owner) ?? new Set()
  if (keys.has(key)) return
  given.set(owner, keys.add(key))
  console.warn(`[svelte-switchyard] ${message}`)
}
