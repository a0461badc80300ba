import { warnOnce } from '../../reactive/warnOnce.js'
import { RouterError } from '../../url/RouterError.js'
import type { Locator } from '../table/Locator.js'
import type { BeforePushHook, HookAnswer, PendingNavigation } from '../types/hooks.js'
import type { AnyTarget, NamedTarget, RouteLocation } from '../types/locations.js'

/** How long a hook may stay silent before the console names it. */
const PATIENCE = 3000

const TARGET_KEYS = ['name', 'params', 'urlQuery', 'hash', 'state']

export const isTarget = (answer: unknown): answer is AnyTarget =>
  typeof answer === 'string' || typeof (answer as NamedTarget | null)?.name === 'string'

/** Asks the beforePush hooks, unless it is for a preload, and then the guards, until one says no. */
export class HookChain {
  readonly #hooks = new Map<string, BeforePushHook>()
  readonly #locator: Locator

  constructor(locator: Locator) {
    this.#locator = locator
  }

  add(id: string, hook: BeforePushHook): () => void {
    if (typeof hook !== 'function' || this.#hooks.has(id)) {
      throw new RouterError(
        'invalid-option',
        `The beforePush hook "${id}" needs a function, and an id that is not in use.`,
      )
    }
    this.#hooks.set(id, hook)
    return () => {
      if (this.#hooks.get(id) === hook) this.remove(id)
    }
  }

  remove(id: string): void {
    this.#hooks.delete(id)
  }

  async ask(navigation: PendingNavigation): Promise<HookAnswer> {
    const { pendingRoute, signal, isPreload } = navigation
    for (const [id, hook] of isPreload ? [] : [...this.#hooks]) {
      signal.throwIfAborted()
      if (!this.#hooks.has(id)) continue
      const answer = await askHook(id, hook, navigation)
      // "Everyone goes to the sign-in page" must let the sign-in page through.
      if (answer !== true && !(answer && this.#leadsTo(answer, pendingRoute))) return answer
    }
    for (const { name, guard: guards } of pendingRoute.matched) {
      for (const guard of [guards ?? []].flat()) {
        signal.throwIfAborted()
        const answer: unknown = await guard(navigation)
        if (answer === true) continue
        if (isTarget(answer) && !this.#isOtherData(answer)) return answer
        if (answer) {
          warnOnce(
            this,
            `A guard of route "${name}" gave a truthy ${typeof answer}, which counts as a no. Return true to allow, false to refuse, or a target to redirect.`,
          )
        }
        return false
      }
    }
    return true
  }

  /** Not all that has a `name` is a target: `() => session.get()` may give a user who has one. */
  #isOtherData(answer: AnyTarget): boolean {
    if (typeof answer === 'string' || this.#locator.hasRoute(answer.name)) return false
    return Object.keys(answer).some((key) => !TARGET_KEYS.includes(key))
  }

  #leadsTo(target: AnyTarget, pending: RouteLocation): boolean {
    const { path, url } = pending
    const next = this.#locator.resolveFrom(pending, target)
    return this.#locator.isSame(next.url, path + url.search + url.hash)
  }
}

/** The hook's first answer, whether it is returned or given through `resolve` or `reject`. */
function askHook(
  id: string,
  hook: BeforePushHook,
  navigation: PendingNavigation,
): Promise<HookAnswer> {
  const warning = setTimeout(() => {
    console.warn(
      `The beforePush hook "${id}" has not answered for ${navigation.pendingRoute.path}. Return true, false or a target, or call resolve or reject.`,
    )
  }, PATIENCE)

  return new Promise<HookAnswer>((answer, fail) => {
    // An error has a `name` too, as `promise.catch(reject)` would find out.
    const reject = (target?: unknown) =>
      target instanceof Error ? fail(target) : answer(isTarget(target) && target)
    const take = (result: unknown) => {
      if (typeof result === 'boolean') answer(result)
      else if (isTarget(result)) reject(result)
    }
    navigation.signal.addEventListener('abort', () => answer(false))
    const result = hook({ ...navigation, resolve: () => answer(true), reject })
    take(result)
    Promise.resolve(result).then(take, fail)
  }).finally(() => clearTimeout(warning))
}
