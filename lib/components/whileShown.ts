import { getContext, onMount } from 'svelte'
import { RouterError } from '../url/RouterError.js'
import { getViewContext, SHOWING_CONTEXT } from './context.js'

type Schedule = (run: () => (() => void) | undefined) => void

/**
 * Like `onMount`, for each time that a view is shown. A function that `start` returns is called
 * when the view is hidden or destroyed.
 */
export function whileShown(start: () => unknown): void {
  if (typeof start !== 'function') {
    throw new RouterError('invalid-option', 'whileShown takes a function, as onMount does.')
  }
  findSchedule()(() => {
    const stop = start()
    return typeof stop === 'function' ? () => stop() : undefined
  })
}

function findSchedule(): Schedule {
  try {
    // With `routerContext` and no `Viewport`, a view is shown for all of its life.
    if (getViewContext()) return getContext<Schedule | undefined>(SHOWING_CONTEXT) ?? onMount
  } catch {
    // Svelte throws where no component is running, and has no way to ask first.
  }
  throw new RouterError(
    'no-router',
    'whileShown was called outside a view. Call it in the script of a view, or of a component inside one. Elsewhere, use onMount.',
  )
}
