import { serveBuild } from './servers.js'
import { test as base, expect } from './test.js'

/** The built app in ./styled, open on a server that refuses the URLs which match `site.refuses`. */
const test = base.extend({
  async site({ viteApp, page, errors }, use) {
    errors.allow(/503/)
    const app = viteApp('styled')
    app.run('npx', 'vite', 'build')
    const site = {
      refuses: undefined,
      visit: (name) => page.evaluate(async (name) => (await router.push(name)).status, name),
      preload: (name) => page.evaluate((name) => router.preload(name).catch(() => {}), name),
      reopen: () => page.goto(server.origin),
    }
    const refuse = (request, response, next) =>
      site.refuses?.test(request.url) ? response.writeHead(503).end() : next()
    const server = await serveBuild(app, { middleware: [refuse] })
    await site.reopen()
    await use(site)
    server.close()
  },
})

/** Reads the styles once, since a view must not show before they have come. */
const looks = (page) =>
  page.locator('h1').evaluate((h1) => {
    const { color, fontStyle } = getComputedStyle(h1)
    return [h1.textContent, color, fontStyle]
  })

for (const attempt of ['visit', 'preload']) {
  test(`a view whose files failed in a ${attempt} has its styles on the next try`, async ({
    site,
    page,
  }) => {
    for (const files of [/Green-|\.css$/, /\.css$/, /Green-.*\.js/]) {
      await site.reopen()
      site.refuses = files
      await site[attempt]('green')
      await expect(page.getByText('Green', { exact: true })).toHaveCount(0)

      site.refuses = undefined
      expect(await site.visit('green'), `after ${files}`).toBe('done')
      expect(await looks(page)).toEqual(['Green', 'rgb(0, 128, 0)', 'italic'])
    }
  })
}

test('a stylesheet that stays away fails its view each time, and no other', async ({
  site,
  page,
}) => {
  site.refuses = /\.css$/
  expect([await site.visit('green'), await site.visit('green')]).toEqual(['failed', 'failed'])
  await expect(page.getByRole('alert')).toContainText('Unable to preload CSS')
  expect(await site.visit('plain')).toBe('done')

  site.refuses = undefined
  expect(await site.visit('sibling')).toBe('done')
  expect(await looks(page)).toEqual(['Sibling', 'rgb(0, 0, 0)', 'italic'])
})
