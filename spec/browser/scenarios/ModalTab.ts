import { expect, test } from '../support/scenario.js'
import { modes, Tab } from './Tab.js'

/** A point on the backdrop, and one in the dialog's padding. */
export const OUTSIDE = { x: 100, y: 100 }
export const INSIDE = { x: 640, y: 135 }

/** The app in ./modal. */
export class ModalTab extends Tab {
  /** Waits until the address, the router, the page and the dialog all agree. */
  async expectShown(url: string, page: string, dialog?: string) {
    await this.expect(() => {
      const { location: at, isLoading } = window.router?.current ?? {}
      const textIn = (selector) =>
        [...document.querySelectorAll(`${selector} :is(h1, [role=alert])`)]
          .filter((element) => !element.closest('[data-hidden-view]'))
          .map((element) => element.textContent.trim())
          .join()
      return {
        address: location.href,
        url: at && at.url.pathname + at.url.search + at.url.hash,
        page: textIn('main'),
        dialog: textIn('dialog'),
        isModal: [!!at?.background, !!document.querySelector('dialog:modal')],
        isLoading,
      }
    }).toEqual({
      address: this.addressOf(url),
      url,
      page,
      dialog: dialog ?? '',
      isModal: [!!dialog, !!dialog],
      isLoading: false,
    })
  }

  /** Opens the list, scrolls it and ticks its box. */
  async openList() {
    await this.open('/list?q=x')
    await this.scrollTo(1000)
    await this.driver.click('#tick')
    await this.takeLog()
  }

  async openFirstIssue() {
    await this.driver.click('#first')
    await this.expectShown('/issues/1', 'List', 'Issue 1')
  }

  /** The list is the one that `openList` left, with its props, its query and its scroll. */
  async expectWholeList(user = 'ann') {
    await this.expect(() => [tick.checked, document.querySelector('output').textContent]).toEqual([
      true,
      `${user} x x x`,
    ])
    await this.expectScroll(1000)
  }

  async expectClosed() {
    await this.expectShown('/list?q=x', 'List')
    await this.expectWholeList()
  }

  takeLog() {
    return this.run(() => log.splice(0))
  }

  async expectLog(entries: string[]) {
    await this.expect(() => log).toEqual(entries)
    expect(await this.takeLog()).toEqual(entries)
  }
}

/** Declares a scenario that starts on the list, in history mode and, as a long test, in hash mode. */
export function modalScenario(name: string, play: (tab: ModalTab) => Promise<void>, config = {}) {
  for (const mode of ['history mode', 'hash mode']) {
    const { isHash } = modes[mode]
    test(`${name}, with ${mode}`, { tag: isHash ? '@long' : [] }, async ({ driver, serve }) => {
      test.slow()
      const app = await serve('modal', { config: { isHash, ...config } })
      const tab = new ModalTab(driver, app.url(isHash ? '/#' : ''))
      await tab.openList()
      await play(tab)
    })
  }
}
