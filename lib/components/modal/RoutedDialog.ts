import { on } from 'svelte/events'
import { focusedIn } from '../../dom/flatTree.js'
import { focusInPlace } from '../../dom/focusInPlace.js'
import { DialogScroll } from './DialogScroll.js'
import { listenForDismissals } from './dismissals.js'
import { Opener } from './Opener.js'
import { lockScroll } from './scrollLock.js'

/** What is to be put back once the dialog closes. */
interface Showing {
  opener: HTMLElement | undefined
  unlockScroll: () => void
}

/** A native dialog that only the router opens and closes. All else can but ask for it to close. */
export class RoutedDialog {
  readonly scroll: DialogScroll
  readonly #element: HTMLDialogElement
  readonly #opener: Opener
  readonly #cleanUps: (() => void)[]
  #showing: Showing | undefined
  /** What last had the focus inside it. */
  #focused: HTMLElement | undefined
  /** Their `close` events are yet to come, and the app is not to hear them. */
  #undoneClosings = 0

  constructor(element: HTMLDialogElement, requestClose: () => void) {
    this.#element = element
    this.scroll = new DialogScroll(element)
    this.#opener = new Opener(element.ownerDocument)

    // A second Escape, a form with method="dialog" and `close()` cannot be stopped. Unlike the
    // `close` event, an observer hears of them before the page is painted.
    const observer = new MutationObserver(() => {
      if (element.open || !this.#showing || !element.isConnected) return
      this.#reopen()
      requestClose()
    })
    observer.observe(element, { attributeFilter: ['open'] })
    const hushUndone = (event: Event) => {
      if (event.target !== element || !this.#undoneClosings) return
      this.#undoneClosings--
      event.stopImmediatePropagation()
    }

    this.#cleanUps = [
      () => observer.disconnect(),
      this.#opener.stop,
      this.scroll.stop,
      listenForDismissals(element, requestClose),
      on(element, 'close', hushUndone, { capture: true }),
      on(element, 'focusin', () => (this.#focused = focusedIn(element.ownerDocument))),
    ]
  }

  /** The focus waits on the dialog itself, until the router moves it into the view. */
  open(): void {
    if (this.#showing) return
    const element = this.#element
    const opener = this.#opener.element
    this.#showing = { opener, unlockScroll: lockScroll(element.ownerDocument) }
    element.returnValue = ''
    this.#showModal()
    focusInPlace(element)
  }

  /** `next` is the page that was behind it, or a new one, whose focus is the router's to place. */
  close(next: 'background' | 'new page'): void {
    if (!this.#showing) return
    const element = this.#element
    const { opener, unlockScroll } = this.#showing
    this.#showing = this.#focused = undefined
    this.scroll.leave()
    if (element.close) element.close()
    else element.open = false
    unlockScroll()
    if (next === 'background' && opener?.isConnected) opener.focus({ preventScroll: true })
    else focusedIn(element.ownerDocument)?.blur()
  }

  destroy(): void {
    this.close('background')
    for (const cleanUp of this.#cleanUps) cleanUp()
  }

  #reopen(): void {
    const focused = this.#focused
    this.#undoneClosings++
    // This focuses the first control, and scrolls to it.
    this.#showModal()
    focused?.focus({ preventScroll: true })
    this.scroll.recover()
  }

  #showModal(): void {
    const element = this.#element
    // jsdom, in which apps are tested, has no modal dialogs.
    if (element.showModal) element.showModal()
    else element.open = true
  }
}
