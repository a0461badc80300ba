import { on } from 'svelte/events'

/**
 * Calls `then` once an event that is being captured has been through the handlers of `last` and
 * of all that it bubbles through before. They can thus prevent the default, but one that only stops
 * propagation cannot keep the event from `then`. It only makes `hasArrived` false.
 */
export function afterHandlers(
  event: Event,
  last: EventTarget,
  then: (hasArrived: boolean) => void,
): void {
  const path = event.composedPath()

  function hear(heard: Event, hasArrived: boolean): void {
    const isDue = heard === event && (hasArrived || event.cancelBubble)
    // After `stopImmediatePropagation`, it is a later event that has to clear these away.
    if (isDue || event.eventPhase === event.NONE) removers.forEach((remove) => remove())
    if (isDue) then(hasArrived)
  }
  const onPassing = (heard: Event) => hear(heard, false)

  const removers = [
    // Svelte delegates `onclick` to the root, but runs those below an `on` listener ahead of it.
    on(last, event.type, (heard) => hear(heard, true)),
    ...path.slice(0, path.indexOf(last) + 1).map((stop) => {
      stop.addEventListener(event.type, onPassing)
      return () => stop.removeEventListener(event.type, onPassing)
    }),
  ]
}
