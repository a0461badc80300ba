import { checkFunction } from '../../reactive/checkFunction.js'
import { batch } from '../../reactive/scheduler.js'
import { StoreError } from '../../reactive/StoreError.js'
import { untrack } from '../../reactive/untrack.js'
import { warnOnce } from '../../reactive/warnOnce.js'
import { isResponse } from '../checks.js'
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
  warnOfFailedResponse(scope, result)
  write.confirm()
  return result
}

/** `fetch` resolves for a 4xx or 5xx, so `() => fetch(...)` passes for saved. */
function warnOfFailedResponse(scope: Scope, result: unknown): void {
  if (!isResponse(result) || result.ok) return
  warnOnce(
    scope === 'all' ? Write : scope,
    `An optimistic write stands although the server answered ${result.status}, since its save resolved. Throw in it unless response.ok.`,
    'response',
  )
}
