import { on } from 'svelte/events'
import { focusedIn, isElement } from '../../dom/flatTree.js'

const CONTROLS = 'a[href], button, input, summary, [tabindex]'

/** Knows the control that the user last worked. Safari gives the focus to none that is clicked. */
export class Opener {
  readonly stop: () => void
  readonly #document: Document
  #clicked: HTMLElement | undefined

  constructor(document: Document) {
    this.#document = document
    const note = (event: Event) => {
      const path = event.type === 'click' ? event.composedPath() : []
      this.#clicked = path.filter(isElement).find((one) => one.matches(CONTROLS)) as HTMLElement
    }
    const stops = ['click', 'focusin'].map((type) => on(document, type, note, { capture: true }))
    this.stop = () => stops.forEach((stop) => stop())
  }

  get element(): HTMLElement | undefined {
    return this.#clicked?.isConnected ? this.#clicked : focusedIn(this.#document)
  }
}
