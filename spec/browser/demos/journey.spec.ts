import { SAO_PAULO } from './Atlas.js'
import { expect, test } from './test.js'

test('a new user finds their way through the atlas', async ({ atlas, page, errors }) => {
  await test.step('opens a deep link to São Paulo', async () => {
    await atlas.open(SAO_PAULO)
    await expect(atlas.heading).toHaveText('São Paulo')
    await expect(page.getByText('10,021,295')).toBeVisible()
  })

  await test.step('follows a link to its country', async () => {
    await atlas.link('Brazil').last().click()
    await expect(page).toHaveURL(atlas.url('/countries/BR'))
    await expect(atlas.heading).toHaveText('Brazil')
    await expect(atlas.names.first()).toHaveText('São Paulo')
  })

  await test.step('scrolls', async () => {
    await page.mouse.move(300, 400)
    await page.mouse.wheel(0, 400)
    await expect.poll(() => atlas.scrollY()).toBe(400)
  })

  await test.step('opens a lazy page', async () => {
    await atlas.link('Recife').click()
    await expect(atlas.heading).toHaveText('Recife')
    await expect.poll(() => atlas.scrollY()).toBe(0)
  })

  await test.step('goes Back to the same scroll position', async () => {
    await page.goBack()
    await expect(atlas.heading).toHaveText('Brazil')
    await expect.poll(() => atlas.scrollY()).toBe(400)
  })

  await test.step('edits a city and sees the sorted list update', async () => {
    await atlas.link('Edit Recife').click()
    await atlas.signIn()
    await atlas.field('Population').fill('20000000')
    await atlas.button('Save').click()
    await expect(atlas.heading).toHaveText('Brazil')
    await expect(atlas.names.nth(0)).toHaveText('Recife')
    await expect(atlas.names.nth(1)).toHaveText('São Paulo')
  })

  await test.step('is stopped by a hook', async () => {
    await atlas.link('Edit São Paulo').click()
    await atlas.field('Name').fill('Sampa')
    await page.getByRole('navigation', { name: 'Main' }).getByText('Countries').click()
    await atlas.button('Keep editing').click()
    await atlas.settled()
    await expect(page).toHaveURL(atlas.url(`${SAO_PAULO}/edit`))
    await expect(atlas.field('Name')).toHaveValue('Sampa')
    await atlas.field('Name').fill('São Paulo')
  })

  await test.step('lands on the 404 for a bad URL', async () => {
    await atlas.open('/no/such/place')
    await expect(atlas.heading).toHaveText('Page not found')
    await expect(page).toHaveURL(atlas.url('/no/such/place'))
  })

  expect(errors.seen).toEqual([])
})
