import { on } from 'svelte/events'

/** Calls `dismiss` for Escape and for a click on the backdrop. Returns what stops that. */
export function listenForDismissals(dialog: HTMLDialogElement, dismiss: () => void): () => void {
  let isPressOnBackdrop = false

  /** The backdrop's events go to the dialog, as do those of the dialog's own padding. */
  function isOnBackdrop({ target, clientX: x, clientY: y }: MouseEvent): boolean {
    if (target !== dialog) return false
    const { left, right, top, bottom } = dialog.getBoundingClientRect()
    return x < left || x > right || y < top || y > bottom
  }

  function click(event: MouseEvent): void {
    const isAllowed = (dialog.getAttribute('closedby') ?? 'any') === 'any'
    // A drag that selects text may end out there, and so does a double click on the opener.
    const isMeant = isPressOnBackdrop && isOnBackdrop(event) && event.detail < 2
    if (isAllowed && isMeant && !event.defaultPrevented) dismiss()
  }

  function cancel(event: Event): void {
    // A file input's `cancel` bubbles. One that cannot be prevented is followed by the closing.
    if (event.target !== dialog || event.defaultPrevented || !event.cancelable) return
    event.preventDefault()
    dismiss()
  }

  const stops = [
    on(dialog, 'pointerdown', (event) => (isPressOnBackdrop = isOnBackdrop(event)), {
      capture: true,
    }),
    on(dialog, 'click', click),
    on(dialog, 'cancel', cancel),
  ]
  return () => stops.forEach((stop) => stop())
}
