import { StoreError } from './StoreError.js'

/** For a callback that would otherwise fail only later, or after rows have changed. */
export function checkFunction<F>(value: F, name: string): F {
  if (typeof value === 'function') return value
  throw new StoreError('invalid-argument', `The ${name} is not a function. Pass one.`)
}
