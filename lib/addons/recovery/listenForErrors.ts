import { get } from 'svelte/store'
import type { RouteLocation, Router } from '../../router/index.js'
import type { ErrorContext } from './types.js'

/** For how long an error that is heard again is taken for an echo, as when it is rethrown. */
const ECHO_TIME = 1000

/** Passes on each error of the router and of the window, once. Returns its remover. */
export function listenForErrors(
  router: Router,
  listener: (thrown: unknown, context: ErrorContext, hasFailedNavigation: boolean) => void,
): () => void {
  let heard: { thrown: unknown; at: number; attempt: RouteLocation | undefined }[] = []
  /** The route that the latest navigation set out for, and the error that stood at its end. */
  let attempt: RouteLocation | undefined
  let ending: { error: unknown } | undefined

  function hear(thrown: unknown, source: ErrorContext['source']): void {
    const at = Date.now()
    heard = heard.filter((earlier) => at - earlier.at < ECHO_TIME)
    // The same error from another navigation is another failure.
    const isEcho = heard.some(
      (earlier) =>
        earlier.thrown === thrown && (source !== 'router' || earlier.attempt === attempt),
    )
    if (isEcho) return
    heard.push({ thrown, at, attempt })

    const { location, pending } = get(router)
    const hasFailedNavigation = source === 'router' && ending?.error === thrown
    const going = source === 'router' ? hasFailedNavigation && attempt : pending
    const where = going && going.url !== location.url ? going : location
    listener(thrown, { source, location: where }, hasFailedNavigation)
  }

  const listeners = new AbortController()
  const { window } = globalThis as Partial<typeof globalThis>
  const { signal } = listeners
  window?.addEventListener('error', (e) => hear(e.error ?? e.message, 'window'), { signal })
  window?.addEventListener('unhandledrejection', (e) => hear(e.reason, 'promise'), { signal })

  const stopHearing = router.on('error', (thrown) => hear(thrown, 'router'))
  const stopWatching = router.subscribe(({ pending, error }) => {
    if (pending) [attempt, ending] = [pending, undefined]
    else ending ??= { error }
  })
  return () => {
    listeners.abort()
    stopHearing()
    stopWatching()
  }
}
