import { checkFunction } from '../reactive/checkFunction.js'
import { checkSync } from './checks.js'
import type { OptimisticOptions } from './types.js'
import { LOCAL, Write } from './write/Write.js'
import { writeOptimistically } from './write/writeOptimistically.js'

/** Makes a function's writes to all `EntityStore`s one write. If it throws, all are taken back. */
export function transaction<R>(action: () => R): R {
  checkFunction(action, 'transaction')
  return Write.run('all', LOCAL, () => checkSync(action(), 'transaction'))
}

/** As `EntityStore.optimistic`, over every store that `apply` writes to. */
export function optimistic<R>(
  apply: () => unknown,
  save: () => R,
  options?: OptimisticOptions,
): Promise<Awaited<R>> {
  return writeOptimistically('all', () => transaction(apply), save, options)
}
