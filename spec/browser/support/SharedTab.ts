import type { Browser, Page } from '@playwright/test'
import { viewport } from './Driver.js'

/**
 * One Chromium tab that a worker's tests take in turn, since opening a tab costs more than most of
 * them do. They share no storage all the same, because each serves its app on a port of its own.
 */
export class SharedTab {
  readonly #browser: Browser
  #page: Page | undefined

  constructor(browser: Browser) {
    this.#browser = browser
  }

  /** Lends the tab, blank, nameless and with no history behind it. */
  async lend(use: (page: Page) => Promise<void>) {
    const page = this.#page ?? (await (await this.#browser.newContext({ viewport })).newPage())
    const context = page.context()
    this.#page = undefined
    await use(page)

    // Files have no port to keep their storage apart.
    if (page.url().startsWith('file:')) return context.close()

    context.removeAllListeners('console').removeAllListeners('weberror')
    for (const other of context.pages()) if (other !== page) await other.close()
    await page.goto('about:blank')
    await page.evaluate(() => void (window.name = ''))
    await page.mouse.move(-1, -1)
    const session = await context.newCDPSession(page)
    await session.send('Page.resetNavigationHistory')
    await session.detach()
    this.#page = page
  }
}
