import { on } from 'svelte/events'

/** Longer than a pointer takes to cross a link, and far shorter than a person takes to click one. */
const DWELL = 80

const ARRIVALS = ['pointerenter', 'mouseenter', 'focus', 'touchstart']
/** A touch that moves is a scroll, and after a click the navigation fetches for itself. */
const DEPARTURES = ['pointerleave', 'mouseleave', 'blur', 'touchmove', 'touchcancel', 'click']

function onAny(anchor: Element, types: string[], listener: () => void): () => void {
  const removers = types.map((type) => on(anchor, type, listener, { passive: true }))
  return () => removers.forEach((remove) => remove())
}

/** Preloads once the user shows `intent` to follow a link, or once it is `visible`. */
export function watchForPreload(
  anchor: Element,
  when: 'intent' | 'visible' | undefined,
  fetchCode: () => void,
  fetchData?: () => void,
): () => void {
  const stopWatching =
    when === 'visible' && typeof IntersectionObserver === 'function'
      ? onceVisible(anchor, fetchData ?? fetchCode)
      : onAny(anchor, ARRIVALS, fetchCode)
  // Also for a link that has been visible, since its data is kept for only a few seconds.
  const stopDwelling = fetchData && onDwell(anchor, fetchData)
  return () => {
    stopWatching()
    stopDwelling?.()
  }
}

function onceVisible(anchor: Element, preload: () => void): () => void {
  const observer = new IntersectionObserver((entries) => {
    if (!entries.some((entry) => entry.isIntersecting)) return
    observer.disconnect()
    preload()
  })
  observer.observe(anchor)
  return () => observer.disconnect()
}

/** Calls `preload` each time that a pointer, a finger or the focus comes to rest on a link. */
function onDwell(anchor: Element, preload: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined

  function cancel(): void {
    clearTimeout(timer)
    timer = undefined
  }

  function start(): void {
    timer ??= setTimeout(() => {
      timer = undefined
      preload()
    }, DWELL)
  }

  const cleanUps = [onAny(anchor, ARRIVALS, start), onAny(anchor, DEPARTURES, cancel), cancel]
  return () => cleanUps.forEach((cleanUp) => cleanUp())
}
