import { isElement, type DocumentOrShadow } from '../../dom/flatTree.js'

const MARK = 'data-off-screen'

/** Past any margin of an `IntersectionObserver`, which would have an endless list fetch on and on. */
const FAR_AWAY = '1000000px'

/**
 * `content-visibility` keeps the layout of what is inside an element, and the rest is for its own
 * box. None of it is inherited, since that would restyle every row.
 */
const RULES = `
  [${MARK}] { transition: none !important }
  [${MARK}=skipped] {
    content-visibility: hidden !important;
    position: fixed !important;
    inset: auto auto ${FAR_AWAY} 0 !important;
    transform: scale(0) !important;
    view-transition-name: none !important;
  }
  [${MARK}=removed] { display: none !important }`

/** The values of `display` that `content-visibility` has no effect on. */
const UNCONTAINED = /table|ruby/

const sheets = new WeakMap<DocumentOrShadow, CSSStyleSheet>()

/** Takes what is in a wrapper off the screen, where it can in a way that spares a second layout. */
export class OffScreen {
  static readonly MARK = MARK
  readonly #wrapper: HTMLElement
  readonly #window: typeof window
  /** Each box, with what holds its size. Unlike an inline style, that is no concern of Svelte's. */
  readonly #marked = new Map<Element, Animation>()
  /** The wrapper's own `display`, once it has come to hiding the wrapper itself. */
  #display: string | undefined

  constructor(wrapper: HTMLElement) {
    this.#wrapper = wrapper
    this.#window = wrapper.ownerDocument.defaultView!
  }

  /** It may be called again, for nodes that have come since. */
  hide(): void {
    if (this.#display !== undefined) return
    // A simulated DOM may claim to support any CSS.
    const canSkip =
      'animate' in this.#wrapper && this.#window.CSS?.supports?.('content-visibility', 'hidden')
    const boxes = canSkip && this.#wrapper.isConnected ? this.#boxesIn(this.#wrapper) : undefined
    // No style reaches bare text alone.
    if (!boxes?.every(isElement)) {
      this.#display = this.#wrapper.style.display
      this.#wrapper.style.display = 'none'
      return
    }

    this.#adoptRules()
    for (const box of this.#marked.keys()) if (!box.isConnected) this.#marked.delete(box)
    for (const { box, mark, size } of boxes.map((box) => this.#measure(box as HTMLElement))) {
      this.#marked.set(box, box.animate([size, size], { fill: 'forwards' }))
      box.setAttribute(MARK, mark)
    }
  }

  show(): void {
    for (const [box, size] of this.#marked) {
      box.setAttribute(MARK, 'returning')
      size.cancel()
    }
    // Their styles have to be back ahead of their own `transition`, which would animate the change.
    for (const box of this.#marked.keys()) void this.#window.getComputedStyle(box).position
    for (const box of this.#marked.keys()) box.removeAttribute(MARK)
    if (this.#display !== undefined) this.#wrapper.style.display = this.#display
  }

  /** A box that shrank would tell `bind:clientWidth`, and a map or a chart would start again. */
  #measure(box: HTMLElement) {
    const { offsetWidth: width = box.clientWidth, offsetHeight: height = box.clientHeight } = box
    const size = { boxSizing: 'border-box', width: `${width}px`, height: `${height}px` }
    const mark = UNCONTAINED.test(this.#window.getComputedStyle(box).display)
      ? 'removed'
      : 'skipped'
    return { box, mark, size }
  }

  /** The outermost nodes in `parent` that take up room. */
  #boxesIn(parent: Element): Node[] {
    return [...parent.childNodes].flatMap((node) => {
      if (!isElement(node)) return isVisibleText(node) ? node : []
      if (node.hasAttribute(MARK)) return []
      if (this.#window.getComputedStyle(node).display !== 'contents') return node
      return [...(node.shadowRoot ? [node.shadowRoot] : this.#boxesIn(node))]
    })
  }

  /** Unlike a `<style>`, this needs nothing of a content security policy. */
  #adoptRules(): void {
    const root = this.#wrapper.getRootNode() as DocumentOrShadow
    if (root.adoptedStyleSheets.includes(sheets.get(root)!)) return
    const sheet = new this.#window.CSSStyleSheet()
    sheet.replaceSync(RULES)
    sheets.set(root, sheet)
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet]
  }
}

const isVisibleText = (node: Node) =>
  node.nodeType === node.TEXT_NODE && /[^ \t\n\r]/.test(node.nodeValue!)
