/** Keeps the page from scrolling, and at its width. Returns what undoes that. */
export function lockScroll(document: Document): () => void {
  const { documentElement: root, body, defaultView: window } = document
  const undos: (() => void)[] = []
  function set({ style }: HTMLElement, property: string, value: string): void {
    const [old, priority] = [style.getPropertyValue(property), style.getPropertyPriority(property)]
    undos.push(() => style.setProperty(property, old, priority))
    style.setProperty(property, value, 'important')
  }

  const { overflowX, overflowY } = window!.getComputedStyle(root)
  if (window!.innerWidth > root.clientWidth) set(root, 'scrollbar-gutter', 'stable')
  // The viewport takes the body's overflow unless the root has its own. Giving the root one would
  // make the body a scroller, and the page would jump.
  const source = overflowX === 'visible' && overflowY === 'visible' ? body : root
  set(source, 'overflow-x', 'hidden')
  set(source, 'overflow-y', 'hidden')
  return () => undos.forEach((undo) => undo())
}
