/** An attribute that some elements go without for a while, or have with the value `substitute`. */
export interface Mask {
  name: string
  selector: string
  substitute?: string
}

/** Changes attributes, and remembers what they were. */
export class MaskedAttributes {
  readonly #masks: (Mask & { originals: Map<Element, string | null> })[]

  constructor(masks: readonly Mask[]) {
    this.#masks = masks.map((mask) => ({ ...mask, originals: new Map() }))
  }

  /** It may be called again, for elements and values that have come since. */
  maskIn(root: Element): void {
    for (const { name, selector, substitute = null, originals } of this.#masks) {
      for (const element of originals.keys()) if (!element.isConnected) originals.delete(element)
      for (const element of root.querySelectorAll(selector)) {
        const value = element.getAttribute(name)
        if (value === substitute) continue
        originals.set(element, value)
        write(element, name, substitute)
      }
    }
  }

  unmask(): void {
    for (const { name, substitute = null, originals } of this.#masks) {
      for (const [element, value] of originals) {
        if (element.getAttribute(name) === substitute) write(element, name, value)
      }
    }
  }
}

function write(element: Element, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name)
  else element.setAttribute(name, value)
}
