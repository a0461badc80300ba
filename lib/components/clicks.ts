/** Whether a click on `anchor` is the router's to handle, and not the browser's. */
export function isRouterClick(event: MouseEvent, anchor: Element): boolean {
  const { defaultPrevented, button, ctrlKey, metaKey, shiftKey, altKey } = event
  if (defaultPrevented || button || ctrlKey || metaKey || shiftKey || altKey) return false
  const base = anchor.ownerDocument.head?.querySelector('base[target]')
  const target = anchor.getAttribute('target') ?? base?.getAttribute('target')
  return (!target || target.toLowerCase() === '_self') && !isForServer(anchor)
}

/** Whether a link asks for a request to the server, rather than for a view. */
export function isForServer(anchor: Element): boolean {
  return anchor.matches('[download],[rel~=external]') || !!anchor.closest('[data-reload]')
}
