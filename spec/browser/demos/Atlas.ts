import type { Locator, Page } from '@playwright/test'

export const SAO_PAULO = '/cities/3448439'

/** The atlas in one tab, as its user sees it. */
export class Atlas {
  readonly page: Page
  readonly heading: Locator
  readonly searchBox: Locator
  /** The links in the list's first column. */
  readonly names: Locator
  readonly range: Locator
  readonly #base: string

  constructor(page: Page, origin: string) {
    this.page = page
    this.#base = `${origin}/atlas`
    this.heading = page.locator('h1:visible')
    this.searchBox = page.getByRole('searchbox')
    this.names = page.locator('tbody th a:visible')
    this.range = page.getByRole('navigation', { name: 'Pages' }).getByRole('status')
  }

  url(path: string): string {
    return this.#base + path
  }

  async open(path: string): Promise<void> {
    await this.page.goto(this.url(path))
    await this.settled()
  }

  async reload(): Promise<void> {
    await this.page.reload()
    await this.settled()
  }

  /** Follows a URL as a link in the page would, which spares downloading the cities again. */
  async visit(path: string): Promise<void> {
    await this.page.evaluate((url) => {
      history.pushState(null, '', url)
      dispatchEvent(new PopStateEvent('popstate'))
    }, this.url(path))
    await this.settled()
  }

  async settled(): Promise<void> {
    await this.page.getByRole('progressbar').first().waitFor({ state: 'detached' })
  }

  link(name: string): Locator {
    return this.page.getByRole('link', { name, exact: true })
  }

  button(name: string): Locator {
    return this.page.getByRole('button', { name, exact: true })
  }

  field(name: string): Locator {
    return this.page.getByLabel(name, { exact: true })
  }

  signIn(): Promise<void> {
    return this.button('Sign in as an editor').click()
  }

  scrollY(): Promise<number> {
    return this.page.evaluate(() => scrollY)
  }

  /** Holds back the requests that match `pattern` until the returned function is called. */
  async hold(pattern: string): Promise<() => void> {
    let release!: () => void
    const released = new Promise<void>((resolve) => (release = resolve))
    await this.page.route(pattern, (route) => released.then(() => route.continue()))
    return release
  }
}
