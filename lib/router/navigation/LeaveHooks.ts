import { RouterError } from '../../url/RouterError.js'
import { refuseOption } from '../checkOptions.js'
import { armUnloadPrompt } from '../page/unloadPrompt.js'
import type { BeforeLeaveHook, BeforeLeaveOptions } from '../types/hooks.js'
import type { RouteLocation } from '../types/locations.js'

/** The hooks that may keep the user on the current page. */
export class LeaveHooks {
  /** Each hook, under the function that removes it. */
  readonly #hooks = new Map<() => void, BeforeLeaveHook>()
  readonly #window: Window | null | undefined

  constructor(window: Window | null | undefined) {
    this.#window = window
  }

  add(hook: BeforeLeaveHook, { isDirty }: BeforeLeaveOptions = {}): () => void {
    if (typeof hook !== 'function') {
      throw new RouterError('invalid-option', 'A leave hook must be a function.')
    }
    if (isDirty !== undefined && typeof isDirty !== 'function' && !isDirty?.subscribe) {
      refuseOption('isDirty', 'a function or a store, not its value')
    }
    const disarm = isDirty && this.#window && armUnloadPrompt(this.#window, isDirty)
    const remove = () => {
      if (this.#hooks.delete(remove)) disarm?.()
    }
    this.#hooks.set(remove, hook)
    return remove
  }

  /** Whether every hook lets the user go. */
  async ask(from: RouteLocation, to: RouteLocation, signal: AbortSignal): Promise<boolean> {
    for (const [remove, hook] of [...this.#hooks]) {
      signal.throwIfAborted()
      if (this.#hooks.has(remove) && (await hook({ from, to })) !== true) return false
    }
    return true
  }

  clear(): void {
    for (const remove of this.#hooks.keys()) remove()
  }
}
