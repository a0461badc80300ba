const VISUALLY_HIDDEN =
  'position:fixed;top:0;left:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap'

/** Long enough for a browser to tell a screen reader that the region has gone empty. */
const PAUSE = 100

/** A hidden element whose text screen readers say. */
export class LiveRegion {
  readonly #document: Document
  #element: HTMLElement | undefined
  #timer: ReturnType<typeof setTimeout> | undefined

  constructor(document: Document) {
    this.#document = document
  }

  /** Screen readers follow only a live region that was in the page before its text changed. */
  attach(): HTMLElement {
    const element = (this.#element ??= this.#document.createElement('div'))
    if (!element.isConnected) {
      element.setAttribute('aria-live', 'assertive')
      element.setAttribute('aria-atomic', 'true')
      element.style.cssText = VISUALLY_HIDDEN
      this.#document.body.append(element)
    }
    return element
  }

  say(text: string): void {
    const element = this.attach()
    // They say only what has changed, so the same words again need a silence in between.
    const isRepeat = element.textContent === text || !!this.#timer
    clearTimeout(this.#timer)
    this.#timer = isRepeat ? setTimeout(() => this.#write(text), PAUSE) : undefined
    element.textContent = isRepeat ? '' : text
  }

  destroy(): void {
    clearTimeout(this.#timer)
    this.#element?.remove()
  }

  #write(text: string): void {
    this.#timer = undefined
    this.#element!.textContent = text
  }
}
