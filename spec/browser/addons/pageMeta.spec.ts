import { expect, test } from '../support/scenario.js'

test('a view that is leaving in a view transition does not title the next page', async ({
  driver,
  serve,
}) => {
  const app = await serve('app', { config: { transition: 'view' } })
  await driver.goto(app.url('/titled'))
  await expect.poll(() => driver.evaluate(() => document.title)).toBe('Set at /titled')
  await driver.evaluate(() => window.router.push('home').then(() => {}))
  expect(await driver.evaluate(() => document.title)).toBe('Home')
})
