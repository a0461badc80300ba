import { expect, test } from '../support/test.js'

for (const [reducedMotion, count] of [
  ['no-preference', 1],
  ['reduce', 0],
]) {
  test(`with prefers-reduced-motion: ${reducedMotion}, ${count} view transitions run`, async ({
    page,
    serve,
  }) => {
    const app = await serve('../scenarios/animated', { config: { transition: 'view' } })
    await page.emulateMedia({ reducedMotion })
    await page.addInitScript(() => {
      const start = document.startViewTransition.bind(document)
      window.transitions = 0
      document.startViewTransition = (update) => ++transitions && start(update)
    })
    await page.goto(app.url('/'))
    await expect(page.locator('h1')).toHaveText('Home')
    await page.evaluate(() => router.pushPath('/still/1'))
    await expect(page.locator('h1')).toHaveText('Still 1')
    expect(await page.evaluate(() => transitions)).toBe(count)
  })
}
