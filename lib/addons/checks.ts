import type { Router } from '../router/index.js'
import { RouterError } from '../url/index.js'

export const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && !!value && !Array.isArray(value)

/** Throws an `invalid-option` error unless `condition` holds. */
export function demand(condition: unknown, message: string): asserts condition {
  if (!condition) throw new RouterError('invalid-option', message)
}

export function demandRouter(router: Router, addOn: string): void {
  demand(
    typeof router?.navigate === 'function',
    `${addOn} needs a router as its first argument. Pass the router itself, not its value.`,
  )
}
