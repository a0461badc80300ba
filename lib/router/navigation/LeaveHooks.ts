import { warnOnce } from '../../reactive/warnOnce.js'
import { RouterError } from '../../url/RouterError.js'
import { refuseOption } from '../checkOptions.js'
import { armUnloadPrompt } from '../page/unloadPrompt.js'
import type { MountedView } from '../renderer.js'
import type { BeforeLeaveHook, BeforeLeaveOptions } from '../types/hooks.js'
import type { RouteLocation } from '../types/locations.js'

/** The hooks that may keep the user on the current page. */
export class LeaveHooks {
  /** Each hook and the view that added it, under the function that removes it. */
  readonly #hooks = new Map<() => void, { hook: BeforeLeaveHook; view?: MountedView }>()
  readonly #window: Window | null | undefined

  constructor(window: Window | null | undefined) {
    this.#window = window
  }

  add(hook: BeforeLeaveHook, { isDirty }: BeforeLeaveOptions = {}, view?: MountedView): () => void {
    if (typeof hook !== 'function') {
      throw new RouterError('invalid-option', 'A leave hook must be a function.')
    }
    if (isDirty !== undefined && typeof isDirty !== 'function' && !isDirty?.subscribe) {
      refuseOption('isDirty', 'a function or a store, not its value')
    }
    const isMuted = () => view?.status === 'hidden'
    const disarm = isDirty && this.#window && armUnloadPrompt(this.#window, isDirty, isMuted)
    const remove = () => {
      if (this.#hooks.delete(remove)) disarm?.()
    }
    this.#hooks.set(remove, { hook, view })
    return remove
  }

  /** Whether every hook lets the user go. `leftBy` gives the location that a view is to lose, if any. */
  async ask(
    to: RouteLocation,
    signal: AbortSignal,
    leftBy: (view?: MountedView) => RouteLocation | undefined,
  ): Promise<boolean> {
    for (const [remove, { hook, view }] of [...this.#hooks]) {
      signal.throwIfAborted()
      const isLeft = view?.status === 'leaving' || view?.status === 'hidden'
      const from = leftBy(view)
      if (!from || isLeft || !this.#hooks.has(remove)) continue
      const answer: unknown = await hook({ from, to })
      if (answer === true) continue
      if (answer !== false) {
        warnOnce(
          hook,
          `A leave hook on ${from.path} gave ${answer === undefined ? 'nothing' : 'no boolean'}, which keeps the user there. Return true to let them go, or false.`,
          'answer',
        )
      }
      return false
    }
    return true
  }

  clear(): void {
    for (const remove of this.#hooks.keys()) remove()
  }
}
