/** Attributes that are taken off their elements for a while. */
export class LentAttributes {
  readonly #selectors: Record<string, string>
  readonly #taken = new Map<Element, Map<string, string>>()

  /** `selectors` has, for the name of each attribute, the elements that are to give it up. */
  constructor(selectors: Record<string, string>) {
    this.#selectors = selectors
  }

  /** It may be called again, for elements and values that have come since. */
  takeFrom(root: Element): void {
    for (const element of this.#taken.keys()) if (!element.isConnected) this.#taken.delete(element)
    for (const [name, selector] of Object.entries(this.#selectors)) {
      for (const element of root.querySelectorAll(selector)) {
        const values = this.#taken.get(element) ?? new Map<string, string>()
        this.#taken.set(element, values.set(name, element.getAttribute(name)!))
        element.removeAttribute(name)
      }
    }
  }

  giveBack(): void {
    for (const [element, values] of this.#taken) {
      for (const [name, value] of values) {
        if (!element.hasAttribute(name)) element.setAttribute(name, value)
      }
    }
    this.#taken.clear()
  }
}
