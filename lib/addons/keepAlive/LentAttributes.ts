/** An attribute that some elements go without for a while, or have with the value `meanwhile`. */
export interface Loan {
  name: string
  selector: string
  meanwhile?: string
}

/** Changes attributes, and remembers what they were. */
export class LentAttributes {
  readonly #loans: (Loan & { originals: Map<Element, string | null> })[]

  constructor(loans: readonly Loan[]) {
    this.#loans = loans.map((loan) => ({ ...loan, originals: new Map() }))
  }

  /** It may be called again, for elements and values that have come since. */
  takeFrom(root: Element): void {
    for (const { name, selector, meanwhile = null, originals } of this.#loans) {
      for (const element of originals.keys()) if (!element.isConnected) originals.delete(element)
      for (const element of root.querySelectorAll(selector)) {
        const value = element.getAttribute(name)
        if (value === meanwhile) continue
        originals.set(element, value)
        write(element, name, meanwhile)
      }
    }
  }

  giveBack(): void {
    for (const { name, meanwhile = null, originals } of this.#loans) {
      for (const [element, value] of originals) {
        if (element.getAttribute(name) === meanwhile) write(element, name, value)
      }
    }
  }
}

function write(element: Element, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name)
  else element.setAttribute(name, value)
}
