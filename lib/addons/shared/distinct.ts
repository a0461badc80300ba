import { Computed } from '../../reactive/index.js'

/** Like a `Computed`, but silent when `compute` gives back the object that it gave last time. */
export function distinct<T extends object>(compute: (last: T | undefined) => T): Computed<T> {
  let last: T | undefined
  let changes = 0
  // An object always notifies and an equal number does not, so readers depend on the count.
  const count = new Computed(() => {
    const next = compute(last)
    if (next !== last) changes++
    last = next
    return changes
  })
  return new Computed(() => {
    count.get()
    return last!
  })
}
