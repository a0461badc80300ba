import type { Page } from '@playwright/test'
import axe from 'axe-core'
import { SAO_PAULO } from './Atlas.js'
import { expect, test } from './test.js'

const LOOKS = [
  { colorScheme: 'dark', width: 360 },
  { colorScheme: 'light', width: 1280 },
] as const

/** Runs all of axe's default rules in both themes, one of them at a phone's width. */
async function audit(page: Page, heading: string, shown = page.locator('h1:visible')) {
  await expect(shown).toHaveText(heading)
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source)

  for (const { colorScheme, width } of LOOKS) {
    await page.emulateMedia({ colorScheme })
    await page.setViewportSize({ width, height: 720 })
    const problems = await page.evaluate(async () => {
      // A colour that is still fading to the new theme would be measured halfway.
      for (const animation of document.getAnimations()) animation.finish()
      const { violations } = await (window as unknown as { axe: typeof axe }).axe.run({
        resultTypes: ['violations'],
      })
      const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
      const { scrollWidth, clientWidth } = document.documentElement
      return scrollWidth > clientWidth ? [...found, 'the page scrolls sideways'] : found
    })
    expect.soft(problems, `${heading}, ${colorScheme}`).toEqual([])
  }
}

test("axe finds nothing on the atlas's public pages", async ({ atlas, page }) => {
  await atlas.open('/trip')
  await audit(page, 'No stops yet')
  await atlas.visit('/')
  await atlas.button('Istanbul on the trip').click()
  await atlas.button('Mumbai on the trip').click()
  await audit(page, 'Cities of the world')

  const pages = {
    '/trip': 'Your trip',
    '/?q=qqq': 'Cities of the world',
    '/countries': 'Countries',
    '/countries/IS': 'Iceland',
    '/countries/BR/sizes': 'Brazil',
    [SAO_PAULO]: 'São Paulo',
    '/sign-in': 'Sign in to edit',
    '/nowhere': 'Page not found',
  }
  for (const [path, heading] of Object.entries(pages)) {
    await atlas.visit(path)
    await audit(page, heading)
  }
})

test("axe finds nothing on the atlas's editing pages", async ({ atlas, page, errors }) => {
  errors.allow(/503|was not saved/)
  await atlas.open('/edits')
  await atlas.signIn()
  await audit(page, 'No edits yet')

  await atlas.visit(`${SAO_PAULO}/edit`)
  await atlas.field('Name').fill('Sampa')
  await audit(page, 'Edit São Paulo')
  await atlas.button('Cancel').click()
  await expect(page.getByRole('dialog')).toBeVisible()
  await audit(page, 'Edit São Paulo')
  await atlas.button('Keep editing').click()
  await atlas.settled()
  await atlas.button('Save').click()

  await atlas.link('Edits').click()
  await expect(page.getByText('Saving…')).toHaveCount(0)
  await page.getByLabel('Make the server refuse').check()
  await atlas.button('Revert Sampa').click()
  await expect(page.getByRole('alert')).toBeVisible()
  await audit(page, 'Your edits')
})

test("axe finds nothing on the atlas's loading and failure pages", async ({
  atlas,
  page,
  errors,
}) => {
  errors.allow(/cities\.tsv|City-.*\.js/)
  const releaseCities = await atlas.hold('**/cities.tsv')
  await page.route('**/cities.tsv', (route) => route.abort(), { times: 1 })
  await atlas.open(SAO_PAULO)
  await audit(page, 'Something went wrong')

  const releaseCode = await atlas.hold('**/assets/City-*.js')
  await page.reload()
  await audit(page, 'Loading the atlas')
  releaseCities()
  await audit(page, 'Loading…')
  releaseCode()
  await expect(atlas.heading).toHaveText('São Paulo')

  // Offline, a chunk that fails does not make the page reload.
  await page.context().setOffline(true)
  await atlas.visit('/sign-in?next=/cities/3448439/edit')
  await atlas.signIn()
  await audit(page, 'This page did not load')
})

test('axe finds nothing in the guide', { tag: '@long' }, async ({ guide, page, errors }) => {
  test.slow()
  errors.allow(/503/)
  await guide.open('/?country=BR')
  await guide.star('São Paulo').click()
  await guide.saved()
  await audit(page, 'Where to next?')

  await guide.names.first().click()
  await expect(guide.notes.first()).toBeVisible()
  await audit(page, 'São Paulo', guide.heading)
  await guide.button('Close').click()
  await expect(guide.heading).toHaveText('Where to next?')

  await guide.field('Fail reads').check()
  await guide.searchBox.fill('rio')
  await expect(guide.alert.first()).toBeVisible()
  await audit(page, 'Where to next?')
  await guide.field('Fail reads').uncheck()

  await page.goto(guide.url(SAO_PAULO))
  await expect(guide.notes.first()).toBeVisible()
  await guide.field('Offline').check()
  await guide.addNote('Not saved yet')
  await guide.button('Edit note').click()
  await audit(page, 'São Paulo')

  await guide.button('Sign out').click()
  await expect(guide.alert).toBeVisible()
  await audit(page, 'Sign in to the guide')
  await page.goto(guide.url('/nowhere'))
  await audit(page, 'Page not found')
})

test('axe finds nothing on the index, the todo list or the blog', async ({ page, demos }) => {
  test.slow()
  await page.goto(demos)
  await audit(page, 'Switchyard demos')

  await page.goto(`${demos}/todo/`)
  await audit(page, 'todos')
  for (const title of ['Sweep', 'Paint']) {
    await page.getByLabel('New todo').fill(title)
    await page.keyboard.press('Enter')
  }
  await page.getByRole('checkbox', { name: 'Paint' }).check()
  await page.getByText('Sweep').dblclick()
  await audit(page, 'todos')
  for (const filter of ['Active', 'Completed']) {
    await page.getByRole('link', { name: filter }).click()
    await audit(page, 'todos')
  }

  const pages = { '/': 'Latest posts', '/posts/over-the-hump': 'Over the hump', '/x': 'Not found' }
  for (const [path, heading] of Object.entries(pages)) {
    await page.goto(`${demos}/blog/#${path}`)
    await audit(page, heading)
  }
})
