import { errors, type Page } from '@playwright/test'
import { acrossDocuments } from './acrossDocuments.js'
import { type ClickOptions, type Driver, type Point, viewport } from './Driver.js'
import { pointAt } from './pointAt.js'

// A page that comes out of the back/forward cache fires no load event, and in Firefox Playwright
// does not hear of it at all.
const traversal = { waitUntil: 'commit', timeout: 2000 } as const

function ignoreTimeout(error: unknown) {
  if (!(error instanceof errors.TimeoutError)) throw error
}

/** Drives Chromium and Firefox. */
export class PlaywrightDriver implements Driver {
  readonly #page: Page
  readonly version: string

  constructor(page: Page, version: string) {
    this.#page = page
    this.version = version
  }

  async goto(url: string) {
    await this.#page.goto(url)
  }

  evaluate<Result, Argument>(run: (argument: Argument) => Result, argument?: Argument) {
    const script = `(${run})(${JSON.stringify(argument)})`
    return acrossDocuments(() => this.#page.evaluate<Awaited<Result>>(script))
  }

  async click(selector: string, { button, modifiers = [] }: ClickOptions = {}) {
    const { keyboard, mouse } = this.#page
    await this.hover(selector)
    for (const key of modifiers) await keyboard.down(key)
    await mouse.down({ button })
    await mouse.up({ button })
    for (const key of modifiers) await keyboard.up(key)
  }

  // Locators hang in a page that Firefox has restored from the back/forward cache.
  async hover(selector: string) {
    const { x, y } = await pointAt(this, selector)
    await this.#page.mouse.move(x, y)
  }

  async drag(from: Point, to: Point) {
    const { mouse } = this.#page
    await mouse.move(from.x, from.y)
    await mouse.down()
    await mouse.move(to.x, to.y)
    await mouse.up()
  }

  async type(text: string) {
    await this.#page.keyboard.type(text)
  }

  async press(keys: string) {
    await this.#page.keyboard.press(keys)
  }

  async wheel(deltaY: number) {
    await this.#page.mouse.move(viewport.width / 2, viewport.height / 2)
    await this.#page.mouse.wheel(0, deltaY)
  }

  async back() {
    await this.#page.goBack(traversal).catch(ignoreTimeout)
  }

  async forward() {
    await this.#page.goForward(traversal).catch(ignoreTimeout)
  }

  async reload() {
    await this.#page.reload()
  }

  url() {
    return this.evaluate(() => location.href)
  }

  async windowCount() {
    return this.#page.context().pages().length
  }

  async closeOtherWindows() {
    for (const page of this.#page.context().pages()) if (page !== this.#page) await page.close()
    await this.#page.bringToFront()
  }
}
