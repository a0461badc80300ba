import type { Locator, Page } from '@playwright/test'

/** The guide in one tab, as its user sees it. */
export class Guide {
  readonly page: Page
  /** The dialog if it is open, and else the page. */
  readonly front: Locator
  readonly heading: Locator
  readonly searchBox: Locator
  /** The links in the list's first column. */
  readonly names: Locator
  readonly favourites: Locator
  /** The text of each travel note. */
  readonly notes: Locator
  readonly alert: Locator
  readonly networkBar: Locator
  readonly #base: string
  #requests: string[] = []

  constructor(page: Page, origin: string) {
    this.page = page
    this.#base = `${origin}/guide`
    this.front = page.locator('dialog:modal, body:not(:has(dialog:modal))')
    this.heading = this.front.locator('h1:not([inert] *)')
    this.searchBox = page.getByRole('searchbox')
    this.names = page.locator('tbody th a')
    this.favourites = this.region('Your favourites').getByRole('link')
    this.notes = this.region('Travel notes').locator('li p')
    this.alert = page.getByRole('alert')
    this.networkBar = page.getByRole('complementary', { name: 'Network' })
    page.on('request', (request) => {
      const path = request.url().split('/guide/api')[1]
      if (path) this.#requests.push(`${request.method()} ${path}`)
    })
  }

  url(path: string): string {
    return this.#base + path
  }

  /** Opens `path`, by way of the sign-in page. */
  async open(path: string): Promise<void> {
    await this.page.goto(this.url(path))
    await this.field('Latency').selectOption('0')
    await this.signIn('Ada')
  }

  async signIn(name: string): Promise<void> {
    await this.field('Your name').fill(name)
    await this.button('Sign in').click()
    await this.button('Sign out').waitFor()
  }

  /** The requests to the API since the last call. */
  takeRequests(): string[] {
    return this.#requests.splice(0)
  }

  /** Holds back all requests to the API until the returned function is called. */
  async hold(): Promise<() => void> {
    let release!: () => void
    const released = new Promise<void>((resolve) => (release = resolve))
    await this.page.route('**/api/**', (route) => released.then(() => route.continue()))
    return release
  }

  /** Resolves once no write is pending. */
  saved(): Promise<void> {
    return this.networkBar.getByText('unsaved').waitFor({ state: 'detached' })
  }

  async addNote(text: string): Promise<void> {
    await this.front.getByRole('textbox', { name: 'Write a note' }).fill(text)
    await this.button('Add note').click()
  }

  async editNote(text: string): Promise<void> {
    await this.button('Edit note').first().click()
    await this.field('Your note').fill(text)
    await this.button('Save').click()
  }

  /** The first of the buttons that make a city a favourite. */
  star(city: string): Locator {
    return this.button(`Favourite ${city}`).first()
  }

  region(name: string): Locator {
    return this.front.getByRole('region', { name, exact: true })
  }

  link(name: string): Locator {
    return this.front.getByRole('link', { name, exact: true })
  }

  button(name: string): Locator {
    return this.front.getByRole('button', { name, exact: true })
  }

  field(name: string): Locator {
    return this.page
      .getByLabel(new RegExp(`^\\s*${name}`))
      .and(this.page.locator('input, select, textarea'))
  }
}
