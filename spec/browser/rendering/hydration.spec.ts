import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { files, listen } from '../../../demo/server.js'
import { expect, test } from '../support/test.js'
import { bundleBothSides } from './bundleBothSides.js'

const folder = fileURLToPath(new URL('app', import.meta.url))

/** Notes each element or text that is added to the server's markup, or taken from it. */
function watchMarkup() {
  window.changes = []
  new MutationObserver((records) => {
    for (const { addedNodes, removedNodes, type, target } of records) {
      const nodes = type === 'characterData' ? [target] : [...addedNodes, ...removedNodes]
      const visible = nodes.filter(
        (node) => node instanceof Element || (node instanceof Text && node.data.trim()),
      )
      changes.push(...visible.map((node) => node.textContent))
    }
  }).observe(document.querySelector('#app'), {
    childList: true,
    characterData: true,
    subtree: true,
  })
}

for (const mode of ['production', 'development']) {
  test.describe(`in ${mode}`, () => {
    let server
    let warnings

    test.beforeAll(async ({}, { project }) => {
      test.setTimeout(180_000)
      const output = join(project.outputDir, `rendering-${mode}`)
      const { respond } = await bundleBothSides(folder, mode, output)
      server = await listen([files(join(output, 'client')), respond])
    })
    test.afterAll(() => server.close())

    test.beforeEach(({ page }) => {
      warnings = []
      page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()))
    })
    test.afterEach(() => expect(warnings).toEqual([]))

    /** Opens a page whose script waits until `hydrate` is called. */
    async function open(page, url) {
      const response = await page.goto(server.origin + url)
      await page.evaluate(watchMarkup)
      return {
        response,
        hydrate: () => page.evaluate(() => import('/main.mjs').then((m) => m.start())),
      }
    }

    for (const [url, status, text] of [
      ['/users/ann/albums/7', 200, 'User ann in dark Album 7: 3 photos Side'],
      ['/users/ann', 200, 'User ann in dark No album'],
      ['/people/bob', 200, 'User bob in dark No album'],
      ['/nowhere', 404, 'Page not found'],
      ['/secret', 403, 'You do not have access to this page.'],
      ['/broken', 500, 'Down'],
    ]) {
      test(`${url} hydrates with no change to the page`, async ({ page, errors }) => {
        errors.allow(new RegExp(`status of ${status}`))
        const { response, hydrate } = await open(page, url)
        expect(response.status()).toBe(status)
        await expect(page.locator('main')).toHaveText(text)
        await hydrate()
        expect(await page.evaluate(() => [changes, document.activeElement.localName])).toEqual([
          [],
          'body',
        ])

        await page.evaluate(() => (window.isSameDocument = true))
        await page.getByRole('link', { name: 'Home' }).click()
        await expect(page.locator('main')).toHaveText('Home')
        expect(await page.evaluate(() => window.isSameDocument)).toBe(true)
      })
    }

    test('a redirect is answered by the server', async ({ request }) => {
      const response = await request.get(`${server.origin}/people/bob?q=1`, { maxRedirects: 0 })
      expect([response.status(), response.headers().location]).toEqual([302, '/users/bob?q=1'])
    })

    test('the position that the user reached before hydration is kept', async ({ page }) => {
      const { hydrate } = await open(page, '/users/ann')
      await page.evaluate(() => scrollTo(0, 600))
      await hydrate()
      expect(await page.evaluate(() => scrollY)).toBe(600)
    })

    test('every kind of view comes and goes with no warning', async ({ page }) => {
      await (await open(page, '/')).hydrate()
      expect(await page.evaluate(() => '__svelte_meta' in document.querySelector('h1'))).toBe(
        mode === 'development',
      )
      for (const [url, text] of [
        ['/users/ann/albums/7', 'User ann in dark Album 7: 3 photos Side'],
        ['/users/bob/albums/8', 'User bob in dark Album 8: 3 photos Side'],
        ['/held', 'Released'],
        ['/fragile', 'Cannot draw'],
        ['/broken', 'Down'],
        ['/nowhere', 'Page not found'],
        ['/', 'Home'],
      ]) {
        await page.evaluate((url) => router.pushPath(url), url)
        await expect(page.locator('main')).toHaveText(text)
      }
    })
  })
}
