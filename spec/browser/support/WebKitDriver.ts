import { expect } from '@playwright/test'
import { acrossDocuments } from './acrossDocuments.js'
import { type ClickOptions, type Driver, type Point, viewport } from './Driver.js'
import { pointAt } from './pointAt.js'
import type { WebKitSession } from './WebKitSession.js'

/** WebDriver names the keys that type no text by private-use characters. */
const keyCodes = new Map(
  Object.entries({
    Backspace: '\uE003',
    Tab: '\uE004',
    Enter: '\uE006',
    Shift: '\uE008',
    Control: '\uE009',
    Alt: '\uE00A',
    Escape: '\uE00C',
    Space: '\uE00D',
    PageUp: '\uE00E',
    PageDown: '\uE00F',
    End: '\uE010',
    Home: '\uE011',
    ArrowLeft: '\uE012',
    ArrowUp: '\uE013',
    ArrowRight: '\uE014',
    ArrowDown: '\uE015',
    Delete: '\uE017',
    Meta: '\uE03D',
  }),
)

const keyDown = (key: string) => ({ type: 'keyDown', value: keyCodes.get(key) ?? key })
const keyUp = (key: string) => ({ ...keyDown(key), type: 'keyUp' })
const pause = () => ({ type: 'pause' })
const keyboard = (actions: object[]) => ({ type: 'key', id: 'keyboard', actions })
const mouse = (actions: object[]) => ({ type: 'pointer', id: 'mouse', actions })

/** Drives one window of WebKitGTK, which Playwright cannot. */
export class WebKitDriver implements Driver {
  readonly #session: WebKitSession
  /** The session ends with its last window, so its first one is left alone. */
  #firstWindow = ''
  #window = ''

  constructor(session: WebKitSession) {
    this.#session = session
  }

  get version() {
    return this.#session.version()
  }

  async open() {
    this.#firstWindow = await this.#session.send('GET', '/window')
    this.#window = (await this.#post('/window/new', { type: 'window' })).handle
    await this.#post('/window', { handle: this.#window })
    const [frameWidth, frameHeight] = await this.evaluate(
      () => [outerWidth - innerWidth, outerHeight - innerHeight] as const,
    )
    await this.#post('/window/rect', {
      width: viewport.width + frameWidth,
      height: viewport.height + frameHeight,
    })
  }

  async close() {
    await this.#keepOnly(this.#firstWindow)
  }

  async goto(url: string) {
    await this.#post('/url', { url })
    // The driver may answer before the page has loaded, above all for a URL with a fragment.
    const hasLoaded = () => location.href !== 'about:blank' && document.readyState === 'complete'
    await expect.poll(() => this.evaluate(hasLoaded)).toBe(true)
  }

  async evaluate<Result, Argument>(
    run: (argument: Argument) => Result,
    argument?: Argument,
  ): Promise<Awaited<Result>> {
    const script = `return (${run})(${JSON.stringify(argument)})`
    return acrossDocuments(() => this.#post('/execute/sync', { script, args: [] }))
  }

  async click(selector: string, { button = 'left', modifiers = [] }: ClickOptions = {}) {
    if (button !== 'left')
      throw new Error("WebKitGTK's driver releases any button as the left one.")
    await this.hover(selector)
    const click = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }))
    await this.#perform(
      keyboard([...modifiers.map(keyDown), ...click.map(pause), ...modifiers.map(keyUp)]),
      mouse([...modifiers.map(pause), ...click]),
    )
  }

  async hover(selector: string) {
    await this.#perform(mouse([{ type: 'pointerMove', ...(await pointAt(this, selector)) }]))
  }

  async drag(from: Point, to: Point) {
    await this.#perform(
      mouse([
        { type: 'pointerMove', ...from },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerMove', ...to },
        { type: 'pointerUp', button: 0 },
      ]),
    )
  }

  async type(text: string) {
    await this.#perform(keyboard([...text].flatMap((key) => [keyDown(key), keyUp(key)])))
  }

  async press(keys: string) {
    const chord = keys.split('+')
    await this.#perform(keyboard([...chord.map(keyDown), ...chord.reverse().map(keyUp)]))
  }

  async wheel(deltaY: number) {
    const scroll = {
      type: 'scroll',
      x: viewport.width / 2,
      y: viewport.height / 2,
      deltaX: 0,
      deltaY,
    }
    // A page that has not been painted ignores the wheel.
    await this.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    )
    // WebKit takes a delta as relative to the same wheel's last one, so each turn gets a new wheel.
    await this.#perform({ type: 'wheel', id: crypto.randomUUID(), actions: [scroll] })
  }

  async back() {
    await this.#post('/back')
  }

  async forward() {
    await this.#post('/forward')
  }

  async reload() {
    await this.#post('/refresh')
  }

  url() {
    return this.evaluate(() => location.href)
  }

  async windowCount() {
    return (await this.#windows()).length
  }

  async closeOtherWindows() {
    await this.#keepOnly(this.#window)
  }

  async #windows() {
    const handles: string[] = await this.#session.send('GET', '/window/handles')
    return handles.filter((handle) => handle !== this.#firstWindow)
  }

  async #keepOnly(kept: string) {
    for (const handle of await this.#windows()) {
      if (handle === kept) continue
      await this.#post('/window', { handle })
      await this.#session.send('DELETE', '/window')
    }
    await this.#post('/window', { handle: kept })
  }

  async #perform(...actions: object[]) {
    await this.#post('/actions', { actions })
  }

  #post(path: string, parameters?: object) {
    return this.#session.send('POST', path, parameters)
  }
}
