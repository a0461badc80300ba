import { snapshot } from '../reactive/snapshot.js'
import type { StoreError } from '../reactive/StoreError.js'
import { warnOnce } from '../reactive/warnOnce.js'
import { isSameData } from '../stores/data/isSameData.js'
import type { RowRules } from '../stores/RowRules.js'
import { changedOnLoad, unstorable } from './errors.js'

/** Whether two values would be stored alike. */
const storeAlike = (a: unknown, b: unknown) => isSameData(snapshot(a), snapshot(b), true)

/** Gives the reason why a row would not come back from the database as it is, if there is one. */
export function checkStorable<T>(
  row: T,
  rules: RowRules<T>,
  subject: () => string,
): StoreError | undefined {
  let stored: T
  try {
    stored = snapshot(row)
  } catch (error) {
    return unstorable(subject(), error)
  }
  try {
    if (!rules.canChangeRows) {
      if (rules.readId(stored) === rules.readId(row)) return undefined
      throw new Error('Its id is not among its own public fields')
    }
    const loaded = rules.admit(stored)
    if (storeAlike(loaded, row)) return undefined
    if (!isOnlyStamped(row, rules)) throw new Error('A load would change it')
  } catch (error) {
    return changedOnLoad(subject(), error)
  }
  warnOnce(
    rules,
    `prepare() changes ${subject()} again at each load, as it would with a timestamp. Set such a field where the row is written.`,
    'stamped',
  )
  return undefined
}

/**
 * A `prepare` that stamps the time gives another row at each load, but unlike one that multiplies,
 * it does not build on its own output. Holding such rows back would lose far more than a stamp.
 */
function isOnlyStamped<T>(row: T, rules: RowRules<T>): boolean {
  const holds = () => {
    const once = snapshot(rules.prepare(snapshot(row)))
    return storeAlike(rules.admit(snapshot(once)), once)
  }
  // The clock may tick between the two passes.
  return holds() || holds() || holds()
}
