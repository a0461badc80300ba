import { test as base } from '../support/test.js'

export { expect } from '../support/test.js'

/** `page` starts on the app, and `openTab` opens the app once more. */
export const test = base.extend({
  url: async ({ serve }, use) => use((await serve('app')).url()),
  openTab: ({ context, url }, use) =>
    use(async () => {
      const page = await context.newPage()
      await page.goto(url)
      return page
    }),
  page: async ({ openTab }, use) => use(await openTab()),
})
