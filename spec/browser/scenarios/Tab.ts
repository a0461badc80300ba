import type { Driver } from '../support/Driver.js'
import { expect, test } from '../support/scenario.js'

export const modes = {
  'history mode': { basePath: '', isHash: false },
  'hash mode': { basePath: '', isHash: true },
  'a base path': { basePath: '/app', isHash: false },
}

/** Reads an element's position now and a few frames on, after scrolling it to `top` if given. */
async function sampleScroll([selector, top]) {
  const element = document.querySelector(selector)
  if (top !== undefined) element.scrollTo({ top })
  const before = element.scrollTop
  for (let frames = 0; frames < 3; frames++) await new Promise(requestAnimationFrame)
  return [before, element.scrollTop].map(Math.round)
}

/** The app in ./app, open in one of the `modes`. Its URLs are those inside the app. */
export class Tab {
  readonly driver: Driver
  readonly #start: string

  /** `start` is what the address has ahead of a URL inside the app. */
  constructor(driver: Driver, start: string) {
    this.driver = driver
    this.#start = start
  }

  addressOf(url: string) {
    return this.#start + url
  }

  /** Runs a function in the page, where `router`, `gates`, `app` and `kit` are globals. */
  run(action, argument?) {
    return this.driver.evaluate(action, argument)
  }

  /** Reads from the page until the matcher passes. */
  expect(read, argument?) {
    return expect.poll(() => this.run(read, argument), {
      intervals: [20, 50, 100],
      timeout: 15_000,
    })
  }

  async open(url: string) {
    await this.driver.goto(this.addressOf(url))
    await this.#ready()
  }

  async reload() {
    await this.driver.reload()
    await this.#ready()
  }

  /** Navigates, and gives the outcome's status. */
  push(url: string, options = {}) {
    const push = ([url, options]) => router.pushPath(url, options).then(({ status }) => status)
    return this.run(push, [url, options])
  }

  /** Unlike the driver's Back, this does not wait on a move that the app then undoes. */
  go(delta: number) {
    return this.run((delta) => history.go(delta), delta)
  }

  /** Waits until the address, the router and the view have all settled on `url`. */
  async expectAt(url: string, heading: string) {
    await this.expect(() => {
      const { location: at, isLoading } = window.router?.current ?? {}
      return {
        address: location.href,
        url: at && at.url.pathname + at.url.search + at.url.hash,
        headings: [...document.querySelectorAll('h1')].map((h1) => h1.textContent),
        isLoading,
      }
    }).toEqual({ address: this.addressOf(url), url, headings: [heading], isLoading: false })
  }

  async scrollTo(top: number, selector = 'html') {
    // After a `scrollIntoView`, Firefox undoes a script's scrolling until it has painted again.
    await this.run(() => {
      const { style } = document.body
      style.background = style.background ? '' : 'ivory'
    })
    await this.rest()
    await this.expect(sampleScroll, [selector, top]).toEqual([top, top])
  }

  /** Also sees to it that the position lasts, rather than being passed on the way to another. */
  async expectScroll(top: number, selector = 'html') {
    await this.expect(sampleScroll, [selector]).toEqual([top, top])
  }

  /** `name` is the id of the element that has the focus, or else its text. */
  async expectFocus(name: string) {
    await this.expect(() => {
      const { id, textContent, localName } = document.activeElement
      return localName === 'body' ? 'body' : id || textContent
    }).toBe(name)
  }

  async expectAnnounced(text: string) {
    await this.expect(() => document.querySelector('[aria-live]')?.textContent).toBe(text)
  }

  /** Lets all that is due in the next frames happen, ahead of a check that nothing has. */
  async rest() {
    await this.run(async () => {
      for (let frames = 0; frames < 4; frames++) await new Promise(requestAnimationFrame)
    })
  }

  async #ready() {
    await this.expect(() => Boolean(window.router?.current.location.name)).toBe(true)
  }
}

/**
 * Declares a scenario once for each mode. `options` are `serve`'s, and `only` names some modes.
 * All but the first are left to `npm run test:long`, and that one too with `isLong`.
 */
export function scenario(name: string, play: (tab: Tab, more) => Promise<void>, options = {}) {
  for (const [index, mode] of (options.only ?? Object.keys(modes)).entries()) {
    const tag = index || options.isLong ? '@long' : []
    const { basePath, isHash } = modes[mode]
    test(`${name}, with ${mode}`, { tag }, async ({ driver, serve, errors, browserName }) => {
      test.slow()
      const config = { isHash, ...options.config }
      const app = await serve('app', { basePath, config, middleware: options.middleware?.() })
      const tab = new Tab(driver, app.url(isHash ? '/#' : ''))
      await play(tab, { driver, errors, browserName, isHash, origin: app.origin })
    })
  }
}
