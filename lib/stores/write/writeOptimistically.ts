import { checkFunction } from '../../reactive/checkFunction.js'
import { batch } from '../../reactive/scheduler.js'
import { StoreError } from '../../reactive/StoreError.js'
import { untrack } from '../../reactive/untrack.js'
import type { OptimisticOptions } from '../types.js'
import { OptimisticWrite } from './OptimisticWrite.js'
import { Write, type Scope } from './Write.js'

/** Checks the arguments at once, and gives a promise that settles as `save` does. */
export function writeOptimistically<R>(
  scope: Scope,
  apply: () => void,
  save: () => R,
  options: OptimisticOptions = {},
): Promise<Awaited<R>> {
  Write.assertNoneOpen(scope, 'optimistic')
  checkFunction(save, 'save')
  const merge = typeof options === 'object' ? (options?.merge ?? 'rows') : options
  if (typeof options !== 'object' || (merge !== 'rows' && merge !== 'fields')) {
    throw new StoreError(
      'invalid-argument',
      `optimistic() was given ${String(merge)} as its way to merge. Pass { merge: 'fields' }, or nothing.`,
    )
  }
  return applyAndSave(new OptimisticWrite(merge), scope, apply, save)
}

async function applyAndSave<R>(
  write: OptimisticWrite,
  scope: Scope,
  apply: () => void,
  save: () => R,
): Promise<Awaited<R>> {
  let result: Awaited<R>
  try {
    write.apply(scope, apply)
    result = await untrack(save)
  } catch (error) {
    // Thrown inside the batch, so that a subscriber's error cannot take its place.
    return batch(() => {
      write.rollBack()
      throw error
    })
  }
  write.confirm()
  return result
}
