/** Listens to several types of event, and returns the one function that stops it all. */
export function listenTo(
  target: EventTarget,
  types: string[],
  listener: (event: Event) => void,
  options?: AddEventListenerOptions,
): () => void {
  for (const type of types) target.addEventListener(type, listener, options)
  return () => {
    for (const type of types) target.removeEventListener(type, listener, options)
  }
}
