import { get } from 'svelte/store'
import { tagOf } from '../../reactive/tagOf.js'
import type { Router } from '../../router/index.js'
import { RouterError } from '../../url/index.js'

/** A `Map`, a `Set` or a promise is an object too, but would be read as one with nothing in it. */
export const isRecord = (value: unknown): value is object => tagOf(value) === 'Object'

/** A wrong value, for a message. JSON alone would show a `Set` or a promise as `{}`. */
export function describe(value: unknown): string {
  const isData = Object(value) !== value || isRecord(value) || Array.isArray(value)
  return isData ? String(JSON.stringify(value)) : `[object ${tagOf(value)}]`
}

/** Throws an `invalid-option` error unless `condition` holds. */
export function assertOption(condition: unknown, message: string): asserts condition {
  if (!condition) throw new RouterError('invalid-option', message)
}

/** Throws an `unknown-route` error, which ends with `remedy`, unless a route has that name. */
export function assertRoute(router: Router, name: string, remedy: string): void {
  if (get(router).routes.some((route) => route.name === name)) return
  throw new RouterError('unknown-route', `No route is named "${String(name)}". ${remedy}`)
}

export function assertRouter(router: Router, addOn: string): void {
  assertOption(
    typeof router?.navigate === 'function',
    `${addOn} needs a router as its first argument. Pass the router itself, not its value.`,
  )
}
