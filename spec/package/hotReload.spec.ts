import { serveInDevelopment } from './servers.js'
import { expect, test } from './test.js'

test('after each save under vite dev, one click runs one load, with the newest code', async ({
  viteApp,
  page,
}) => {
  const app = viteApp('edited')
  const server = await serveInDevelopment(app)
  const heading = page.getByRole('heading')
  const click = (name) => page.getByRole('link', { name }).click()

  /** Saves a file while the report shows, and then leaves it and comes again, by link and by Back. */
  async function save(file, old, replacement, { view, data }) {
    app.edit(file, old, replacement)
    await expect(heading).toHaveText([`${view}, ${data}`])
    await expect(page).toHaveURL(`${server.origin}/report`)

    for (const comeAgain of [() => click('Report'), () => page.goBack()]) {
      await click('Home')
      await expect(heading).toHaveText(['Home'])
      await page.evaluate(() => (globalThis.loads = []))
      await comeAgain()
      await expect(heading).toHaveText([`${view}, ${data}`])
      expect(await page.evaluate(() => globalThis.loads)).toEqual([data])
    }
  }

  try {
    await page.addInitScript(() => (globalThis.loads = []))
    await page.goto(`${server.origin}/admin`)
    await expect(heading).toHaveText('Home', { timeout: 30_000 })
    await click('Report')
    await expect(heading).toHaveText('view 1, router 1, store 1')
    await page.evaluate(() => (globalThis.isSamePage = true))

    const view = 'view 2'
    await save('Report.svelte', 'view 1', view, { view, data: 'router 1, store 1' })
    await save('router.js', 'router 1', 'router 2', { view, data: 'router 2, store 1' })
    await save('store.js', 'store 1', 'store 2', { view, data: 'router 2, store 2' })
    await save('router.js', /router 2([^]*), guard: \(\) => '\/'/, 'router 3$1', {
      view,
      data: 'router 3, store 2',
    })

    await click('Admin')
    await expect(heading).toHaveText(['Admin'])
    await expect(page).toHaveURL(`${server.origin}/admin`)
    expect(await page.evaluate(() => globalThis.isSamePage), 'no full reload').toBe(true)
  } finally {
    await server.close()
  }
})
