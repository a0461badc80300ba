import type { DocumentOrShadow } from '../../dom/flatTree.js'
import { MaskedAttributes, type Mask } from './MaskedAttributes.js'
import { OffScreen } from './OffScreen.js'

const MASKS: Mask[] = [
  // The document would find a hidden element by these, ahead of one that shows.
  { name: 'id', selector: '[id]' },
  { name: 'name', selector: 'input[type=radio][name], a[name], details[name], map[name]' },
  { name: 'data-scroll-key', selector: '[data-scroll-key]' },
  // A browser would save each field into the history entries of other pages, which is slow too.
  { name: 'autocomplete', selector: 'input, select, textarea', substitute: 'off' },
]

/** Testing tools know nothing of `inert`, and go by `aria-hidden`. */
const MARKS = { inert: '', 'aria-hidden': 'true', 'data-hidden-view': '' }

/** Makes all that is in `wrapper` act as if it were not in the page. Returns the way to undo it. */
export function hideView(wrapper: HTMLElement): () => void {
  const { MutationObserver } = wrapper.ownerDocument.defaultView!
  const attributes = new MaskedAttributes(MASKS)
  const offScreen = new OffScreen(wrapper)

  // A hidden view goes on running, and may add what has to be hidden in turn.
  const observer = new MutationObserver(hide)
  function hide(): void {
    closeTopLayer(wrapper)
    offScreen.hide()
    attributes.maskIn(wrapper)
    observer.takeRecords()
  }
  const onToggle = () => closeTopLayer(wrapper)

  hide()
  const focused = (wrapper.getRootNode() as DocumentOrShadow).activeElement
  if (wrapper.contains(focused)) (focused as HTMLElement).blur()
  for (const [name, value] of Object.entries(MARKS)) wrapper.setAttribute(name, value)
  wrapper.addEventListener('toggle', onToggle, true)
  wrapper.addEventListener('scroll', muteScroll, true)
  observer.observe(wrapper, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: [...MASKS.map(({ name }) => name), 'open', OffScreen.MARK],
  })

  return () => {
    observer.disconnect()
    wrapper.removeEventListener('toggle', onToggle, true)
    wrapper.removeEventListener('scroll', muteScroll, true)
    for (const name of Object.keys(MARKS)) wrapper.removeAttribute(name)
    attributes.unmask()
    offScreen.show()
  }
}

/** Chromium tells a scroller that is hidden that it is at its top, and a virtual list would act on it. */
const muteScroll = (event: Event) => event.stopPropagation()

/** Even unseen, a modal dialog makes the whole page inert, and a popover takes the Escape key. */
function closeTopLayer(wrapper: HTMLElement): void {
  const { CSS } = wrapper.ownerDocument.defaultView!
  for (const dialog of wrapper.querySelectorAll<HTMLDialogElement>('dialog[open]')) {
    if (!CSS?.supports?.('selector(:modal)') || dialog.matches(':modal')) dialog.close?.()
  }
  for (const popover of wrapper.querySelectorAll<HTMLElement>('[popover]')) {
    popover.togglePopover?.(false)
  }
}
