import { get, toStore } from 'svelte/store'
import { listenTo } from '../../history/listenTo.js'
import { untrack } from '../../reactive/untrack.js'
import type { BeforeLeaveOptions } from '../types/hooks.js'

const POLL_INTERVAL = 500

/**
 * Has the browser ask before it closes or reloads the page while `isDirty` holds. It listens to
 * `beforeunload` only then, since that listener can keep a page out of the back/forward cache.
 */
export function armUnloadPrompt(
  window: Window,
  isDirty: NonNullable<BeforeLeaveOptions['isDirty']>,
  isMuted: () => boolean,
): () => void {
  const isFunction = typeof isDirty === 'function'
  const read = () => untrack(isFunction ? isDirty : () => get(isDirty))

  function prompt(event: BeforeUnloadEvent): void {
    if (!read() || untrack(isMuted)) return
    event.preventDefault()
    // Older browsers look only at this.
    event.returnValue = true
  }

  function arm(dirty: boolean): void {
    if (dirty) window.addEventListener('beforeunload', prompt)
    else window.removeEventListener('beforeunload', prompt)
  }

  const unsubscribe = (isFunction ? toStore(isDirty) : isDirty).subscribe(arm)
  // A function may read a plain variable, whose changes nothing announces.
  const check = () => arm(read())
  const stopListening = listenTo(window, ['input', 'change', 'click'], check)
  const poll = window.setInterval(check, POLL_INTERVAL)

  return () => {
    unsubscribe()
    stopListening()
    window.clearInterval(poll)
    arm(false)
  }
}
