import { RouterError } from '../url/RouterError.js'
import type { RouterOptions } from './types/config.js'

export function refuseOption(option: string, expected: string): never {
  throw new RouterError('invalid-option', `The option ${option} must be ${expected}.`)
}

/** Throws for an option that would otherwise fail later, or with an error that does not name it. */
export function checkOptions({ history, fallback, revalidateOn = [] }: RouterOptions): void {
  if (history !== undefined && !history?.listen) {
    refuseOption('history', 'an instance, such as new HashHistory()')
  }
  if (fallback && typeof fallback.name !== 'string') {
    refuseOption('fallback', 'an object such as { name: "missing" }')
  }
  if (!Array.isArray(revalidateOn) || !revalidateOn.every((store) => store?.subscribe)) {
    refuseOption('revalidateOn', 'a list of stores')
  }
}
