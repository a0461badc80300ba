import { serveInDevelopment } from './servers.js'
import { expect, test } from './test.js'

test('under vite dev, a view that has thrown comes back once it is mended', async ({
  viteApp,
  page,
  errors,
}) => {
  errors.allow(/reading 'such'/)
  const app = viteApp('edited')
  const server = await serveInDevelopment(app)
  try {
    await page.goto(server.origin)
    await expect(page.getByRole('heading')).toHaveText('Home', { timeout: 30_000 })
    await page.evaluate(() => (globalThis.isSamePage = true))

    app.edit('Home.svelte', 'Home', '{globalThis.no.such}')
    await expect(page.getByRole('alert')).toContainText('such')
    app.edit('Home.svelte', '{globalThis.no.such}', 'Mended')
    await expect(page.getByRole('heading')).toHaveText('Mended')
    expect(await page.evaluate(() => globalThis.isSamePage), 'no full reload').toBe(true)
  } finally {
    await server.close()
  }
})
