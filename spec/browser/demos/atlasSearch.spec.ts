import type { Page } from '@playwright/test'
import { expect, test } from './test.js'

/** What the map's layer of matches holds: how many pixels are painted, and one's colour. */
const matchesLayer = (page: Page) =>
  page
    .locator('canvas')
    .nth(1)
    .evaluate((canvas: HTMLCanvasElement) => {
      const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height)
      const solid = new Uint32Array(data.buffer).find((pixel) => pixel >>> 24 === 255)
      const painted = new Uint32Array(data.buffer).filter(Boolean).length
      return { painted, colour: solid, ratio: Math.round(canvas.width / canvas.clientWidth) }
    })

test('typing keeps the focus, the caret and the scroll, in one history entry', async ({
  atlas,
  page,
}) => {
  await atlas.open('/')
  await atlas.searchBox.click()
  await page.evaluate(() => scrollTo(0, 90))
  const entries = await page.evaluate(() => history.length)

  await page.keyboard.type('sta')
  await page.keyboard.press('ArrowLeft')
  await page.keyboard.press('ArrowLeft')
  await page.keyboard.type('an')

  await expect(page).toHaveURL(atlas.url('/?q=santa'))
  await expect(atlas.names.first()).toHaveText('Santa Cruz de la Sierra')
  await expect(atlas.searchBox).toBeFocused()
  await expect(atlas.searchBox).toHaveValue('santa')
  await expect(atlas.searchBox).toHaveJSProperty('selectionStart', 3)
  expect(await atlas.scrollY()).toBe(90)
  expect(await page.evaluate(() => history.length)).toBe(entries)
})

test('a search ignores case, accents and punctuation', async ({ atlas, page }) => {
  await atlas.open('/')
  await expect(atlas.range).toHaveText('1–25 of 135,233 cities')
  const found = {
    'SAO PAULO': 'São Paulo',
    lodz: 'Łódź',
    'st louis': 'St. Louis',
    Zürich: 'Zürich',
  }
  for (const [typed, name] of Object.entries(found)) {
    await atlas.searchBox.fill(typed)
    await expect(atlas.names.first()).toHaveText(name)
  }
  await atlas.searchBox.fill('<b>qqq')
  await expect(page.getByText('No city has “<b>qqq” in its name.')).toBeVisible()
  await atlas.searchBox.fill('')
  await expect(page).toHaveURL(atlas.url('/'))
})

test('search, sort and page live in the URL', async ({ atlas, page }) => {
  await atlas.open('/?q=york')
  await expect(atlas.searchBox).toHaveValue('york')
  await expect(atlas.names.first()).toHaveText('New York City')

  await atlas.button('City').click()
  await expect(page).toHaveURL(atlas.url('/?q=york&sort=name'))
  await expect(page.getByRole('columnheader').first()).toHaveAttribute('aria-sort', 'ascending')
  const firstPage = await atlas.names.allTextContents()
  expect(firstPage.indexOf('New York City')).toBeGreaterThan(0)

  await atlas.button('Next page').click()
  await expect(page).toHaveURL(atlas.url('/?q=york&sort=name&page=2'))
  await expect(atlas.range).toContainText('26–')
  const secondPage = await atlas.names.allTextContents()
  await atlas.reload()
  await expect(atlas.names).toHaveText(secondPage)

  await page.goBack()
  await expect(atlas.names).toHaveText(firstPage)
  await page.goForward()
  await expect(atlas.names).toHaveText(secondPage)
  await atlas.searchBox.fill('paris')
  await expect(page).toHaveURL(atlas.url('/?q=paris&sort=name'))
})

test('the list follows each key, and the map a pause in the typing', async ({ atlas, page }) => {
  await page.clock.install()
  await atlas.open('/')
  await page.clock.pauseAt(Date.now() + 600_000)
  await atlas.searchBox.fill('reykjavik')
  await expect(atlas.names).toHaveText(['Reykjavík'])
  await expect(page.getByRole('img', { name: 'Map of 135,233 cities' })).toBeVisible()
  await page.clock.runFor(200)
  await expect(page.getByRole('img', { name: 'Map of 1 city' })).toBeVisible()
})

test.describe('on a dense screen', () => {
  test.use({ deviceScaleFactor: 2 })

  test('the map plots the matches pixel for pixel, and follows the theme', async ({
    atlas,
    page,
  }) => {
    await atlas.open('/')
    await expect(page.getByRole('img', { name: 'Map of 135,233 cities' })).toBeVisible()
    const all = await matchesLayer(page)
    expect(all.ratio).toBe(2)
    expect(all.painted).toBeGreaterThan(20_000)

    await page.emulateMedia({ colorScheme: 'dark' })
    await expect.poll(async () => (await matchesLayer(page)).colour).not.toBe(all.colour)

    await atlas.searchBox.fill('reykjavik')
    await expect(page.getByRole('img', { name: 'Map of 1 city' })).toBeVisible()
    const { painted } = await matchesLayer(page)
    expect(painted).toBeGreaterThan(0)
    expect(painted).toBeLessThan(100)
  })
})

test('the list and its map stay alive, and still, while the user is at a city', async ({
  atlas,
  page,
}) => {
  await atlas.open('/?q=santa&page=2')
  const name = await atlas.names.nth(20).textContent()
  await atlas.names.nth(20).focus()
  await expect(page.locator('canvas')).toHaveCount(3)
  const top = await atlas.scrollY()
  const view = await page.evaluateHandle(() => {
    const parts = [document.querySelector('tbody')!, ...document.querySelectorAll('canvas')]
    const view = { parts, changes: 0 }
    // Setting its width is how a canvas is cleared, to be drawn again.
    const observer = new MutationObserver(() => view.changes++)
    const changes = { subtree: true, childList: true, attributeFilter: ['width'] }
    for (const part of parts) observer.observe(part, changes)
    return view
  })

  await page.keyboard.press('Enter')
  await expect(atlas.heading).toHaveText(name!)
  await expect(atlas.searchBox).toHaveCount(0)
  await page.goBack()

  await expect(atlas.names.nth(20)).toBeFocused()
  await expect.poll(() => atlas.scrollY()).toBe(top)
  expect(top).toBeGreaterThan(0)
  expect(
    await view.evaluate(({ parts, changes }) => [parts.every((part) => part.isConnected), changes]),
  ).toEqual([true, 0])
})
