import { RouterError } from '../../url/RouterError.js'
import type { Locator } from '../table/Locator.js'
import type { BeforePushHook, HookAnswer, PendingNavigation } from '../types/hooks.js'
import type { AnyTarget, NamedTarget, RouteLocation } from '../types/locations.js'

/** How long a hook may stay silent before the console names it. */
const PATIENCE = 3000

export const isTarget = (answer: unknown): answer is AnyTarget =>
  typeof answer === 'string' || typeof (answer as NamedTarget | null)?.name === 'string'

/** Asks the beforePush hooks and then the guards, in turn, until one does not say yes. */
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
    const { pendingRoute, signal } = navigation
    for (const [id, hook] of [...this.#hooks]) {
      signal.throwIfAborted()
      if (!this.#hooks.has(id)) continue
      const answer = await askHook(id, hook, navigation)
      // "Everyone goes to the sign-in page" must let the sign-in page through.
      if (answer !== true && !(answer && this.#leadsTo(answer, pendingRoute))) return answer
    }
    for (const guard of pendingRoute.matched.flatMap((route) => route.guard ?? [])) {
      signal.throwIfAborted()
      const answer: unknown = await guard(navigation)
      if (answer !== true) return isTarget(answer) && answer
    }
    return true
  }

  #leadsTo(target: AnyTarget, { path, url }: RouteLocation): boolean {
    return this.#locator.isSame(this.#locator.resolve(target).url, path + url.search + url.hash)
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
