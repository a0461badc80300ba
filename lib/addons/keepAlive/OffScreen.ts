import { isElement, type DocumentOrShadow } from '../../dom/flatTree.js'

const MARK = 'data-off-screen'

/**
 * `content-visibility` keeps the layout of what is inside an element. The rest is for the element's
 * own box, and has values that no `transition` can animate from, and that nothing inherits.
 */
const RULES = `
  [${MARK}=skipped] {
    content-visibility: hidden !important;
    position: fixed !important;
    inset: auto auto 100% 0 !important;
    clip-path: inset(50%) !important;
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
  readonly #marked = new Set<Element>()
  /** The wrapper's own `display`, once it has come to hiding the wrapper itself. */
  #display: string | undefined

  constructor(wrapper: HTMLElement) {
    this.#wrapper = wrapper
    this.#window = wrapper.ownerDocument.defaultView!
  }

  /** It may be called again, for nodes that have come since. */
  hide(): void {
    if (this.#display !== undefined) return
    const canSkip = this.#window.CSS?.supports?.('content-visibility', 'hidden')
    const boxes = canSkip && this.#wrapper.isConnected ? this.#boxesIn(this.#wrapper) : undefined
    // No style reaches bare text alone.
    if (!boxes?.every(isElement)) {
      this.#display = this.#wrapper.style.display
      this.#wrapper.style.display = 'none'
      return
    }

    this.#adoptRules()
    for (const box of this.#marked) if (!box.isConnected) this.#marked.delete(box)
    const displays = boxes.map((box) => this.#window.getComputedStyle(box).display)
    for (const [index, box] of boxes.entries()) {
      box.setAttribute(MARK, UNCONTAINED.test(displays[index]!) ? 'removed' : 'skipped')
      this.#marked.add(box)
    }
  }

  show(): void {
    for (const box of this.#marked) box.removeAttribute(MARK)
    if (this.#display !== undefined) this.#wrapper.style.display = this.#display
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
