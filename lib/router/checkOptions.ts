import { warnOnce } from '../reactive/warnOnce.js'
import { RouterError } from '../url/RouterError.js'
import type { RouterOptions } from './types/config.js'

const OPTIONS = Object.keys({
  routes: true,
  fallback: true,
  beforePush: true,
  history: true,
  window: true,
  basePath: true,
  scrollingElement: true,
  caseSensitive: true,
  stickyParams: true,
  services: true,
  revalidateOn: true,
} satisfies Record<keyof RouterOptions, true>)

export function refuseOption(option: string, expected: string): never {
  throw new RouterError('invalid-option', `The option ${option} must be ${expected}.`)
}

/** Throws for an option that would otherwise fail later, or with an error that does not name it. */
export function checkOptions(options: RouterOptions): void {
  const { history, fallback, revalidateOn = [], stickyParams = [] } = options
  if (history !== undefined && !history?.listen) {
    refuseOption('history', 'an instance, such as new HashHistory()')
  }
  if (fallback && typeof fallback.name !== 'string') {
    refuseOption('fallback', 'an object such as { name: "missing" }')
  }
  if (!Array.isArray(revalidateOn) || !revalidateOn.every((store) => store?.subscribe)) {
    refuseOption('revalidateOn', 'a list of stores')
  }
  if (!Array.isArray(stickyParams) || !stickyParams.every((name) => typeof name === 'string')) {
    refuseOption('stickyParams', 'a list of names, such as ["locale"]')
  }
}

/** Not an error, since an app may keep settings of its own in the same object. */
export function warnOfUnknownOptions(options: RouterOptions): void {
  for (const option of Object.keys(options).filter((key) => !OPTIONS.includes(key))) {
    warnOnce(options, `A Router ignores the option "${option}". It knows: ${OPTIONS.join(', ')}.`)
  }
}
