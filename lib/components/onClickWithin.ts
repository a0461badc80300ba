import { on } from 'svelte/events'

/**
 * Calls `handle` for each click in `node`, after the handlers of `node` and its descendants. They
 * can thus prevent the default, but one that only stops propagation does not cause a page load.
 */
export function onClickWithin(node: Element, handle: (event: MouseEvent) => void): () => void {
  let following: AbortController | undefined

  function followUpwards(event: Event): void {
    following?.abort()
    const { signal } = (following = new AbortController())
    const path = event.composedPath()
    const stops = path.slice(0, path.indexOf(node) + 2)
    const last = stops.at(-1)!

    function check(heard: Event): void {
      if (heard !== event || (heard.currentTarget !== last && !heard.cancelBubble)) return
      following!.abort()
      handle(event as MouseEvent)
    }
    // Svelte delegates `onclick` to the root, but runs those below an `on` listener ahead of it.
    on(last, 'click', () => {}, { signal })
    for (const stop of stops) stop.addEventListener('click', check, { signal })
  }

  const stopListening = on(node, 'click', followUpwards, { capture: true })
  return () => {
    stopListening()
    following?.abort()
  }
}
