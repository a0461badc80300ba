import { on } from 'svelte/events'

/** Calls `preload` once the user shows `intent` to follow a link, or once it is `visible`. */
export function watchForPreload(
  anchor: Element,
  when: 'intent' | 'visible',
  preload: () => void,
): () => void {
  if (when === 'visible' && typeof IntersectionObserver === 'function') {
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return
      observer.disconnect()
      preload()
    })
    observer.observe(anchor)
    return () => observer.disconnect()
  }
  const types = ['pointerenter', 'mouseenter', 'focus', 'touchstart']
  const removers = types.map((type) => on(anchor, type, preload, { passive: true }))
  return () => removers.forEach((remove) => remove())
}
