import { warnOnce } from '../../reactive/warnOnce.js'
import { RouterError } from '../../url/RouterError.js'
import { refuseOption } from '../checkOptions.js'
import type { Outlets } from '../Outlets.js'
import { armUnloadPrompt } from '../page/unloadPrompt.js'
import type { MountedView } from '../renderer.js'
import type { BeforeLeaveHook, BeforeLeaveOptions } from '../types/hooks.js'
import type { RouteLocation } from '../types/locations.js'

/** One call of `addBeforeLeaveHook`. */
interface Registration {
  hook: BeforeLeaveHook
  /** The view that added it. A timer, an event handler and what follows an `await` have none. */
  view: MountedView | undefined
  /** With no such view, those on screen that may be kept later. Any of them may have added it. */
  candidates: MountedView[]
}

/** The hooks that may keep the user on the current page. */
export class LeaveHooks {
  /** Each under the function that removes it. */
  readonly #hooks = new Map<() => void, Registration>()
  readonly #window: Window | null | undefined
  readonly #outlets: Outlets

  constructor(window: Window | null | undefined, outlets: Outlets) {
    this.#window = window
    this.#outlets = outlets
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
    const { keeper, all } = this.#outlets
    const candidates = keeper && !view ? all.flatMap((outlet) => outlet.view ?? []) : []
    this.#hooks.set(remove, { hook, view, candidates })
    return remove
  }

  /** Whether every hook lets the user go. `leftBy` gives the location that a view is to lose, if any. */
  async ask(
    to: RouteLocation,
    signal: AbortSignal,
    leftBy: (view?: MountedView) => RouteLocation | undefined,
  ): Promise<boolean> {
    for (const [remove, { hook, view, candidates }] of [...this.#hooks]) {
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
      warnIfOfHiddenView(hook, candidates)
      return false
    }
    return true
  }

  clear(): void {
    for (const remove of this.#hooks.keys()) remove()
  }
}

/** It may as well be the app's own, so to pass over it could lose the user's work. */
function warnIfOfHiddenView(hook: BeforeLeaveHook, candidates: MountedView[]): void {
  const hidden = candidates.find(({ status }) => status === 'hidden')
  if (!hidden) return
  warnOnce(
    hook,
    `A leave hook that was added at ${hidden.snapshot.location.path} has kept the user on another page, while that view is hidden. If it is the view's, add it in its script, an effect or whileShown, and not in a timer, in an event handler or after an await.`,
    'hidden',
  )
}
