import { expect, test } from '../support/scenario.js'
import { openEmbedded } from './embedded/open.js'

test('links keep the scroll, the focus and the entry when asked to', async ({ driver, serve }) => {
  async function follow(id: string) {
    await tab.run((id) => document.getElementById(id).focus(), id)
    await driver.press('Enter')
  }
  const tab = await openEmbedded({ driver, serve }, '/')
  await tab.scrollTo(800)
  await follow('kept')
  await tab.expectAt('/faq', 'FAQ')
  await tab.expectScroll(800)
  await tab.expectFocus('kept')

  await follow('plain-kept')
  await tab.expectAt('/items/3', 'Item')
  await tab.expectScroll(800)
  await tab.expectFocus('plain-kept')
  expect(await tab.run(() => router.current.location.referrer.name)).toBe('home')

  await follow('plain')
  await tab.expectAt('/', 'Home')
  await tab.expectScroll(0)
  await tab.expectFocus('Home')
})

test('a link fetches data for a pointer that rests on it, and the click uses that', async ({
  driver,
  serve,
}) => {
  const tab = await openEmbedded({ driver, serve }, '/')
  await driver.hover('#item-2')
  await tab.expect(() => loads).toEqual(['2'])
  await driver.click('#item-2')
  await tab.expectAt('/items/2', 'Item')
  expect(await tab.run(() => loads)).toEqual(['2'])
})
