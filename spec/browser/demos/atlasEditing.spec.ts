import { Atlas, SAO_PAULO } from './Atlas.js'
import { expect, test } from './test.js'

const EDITOR = `${SAO_PAULO}/edit`

test('the editor is behind the sign-in, and is left at once on sign-out', async ({
  atlas,
  page,
}) => {
  const requests: string[] = []
  page.on('request', (request) => requests.push(request.url()))
  await atlas.open(EDITOR)
  await expect(atlas.heading).toHaveText('Sign in to edit')
  expect(requests.join()).not.toContain('EditCity')

  await atlas.signIn()
  await expect(page).toHaveURL(atlas.url(EDITOR))
  await atlas.field('Name').fill('Sampa')
  await atlas.button('Sign out').click()
  await expect(atlas.heading).toHaveText('Sign in to edit')
  await expect(atlas.field('Name')).toHaveCount(0)

  await atlas.visit('/sign-in?next=//elsewhere.test')
  await atlas.signIn()
  await expect(page).toHaveURL(atlas.url('/'))
  for (const next of ['/sign-in', '/\\elsewhere.test', 'javascript:x', '/a&next=/b']) {
    await atlas.visit(`/sign-in?next=${next}`)
    await expect(page, next).toHaveURL(atlas.url('/'))
  }
})

test('the editor warns of unsaved changes on Back, on a link and on closing', async ({
  atlas,
  page,
}) => {
  await atlas.open(SAO_PAULO)
  await atlas.link('Edit').click()
  await atlas.signIn()
  await atlas.field('Name').fill('Sampa')

  await page.evaluate(() => history.back())
  await expect(page.getByRole('dialog', { name: 'Discard your changes?' })).toBeVisible()
  await page.keyboard.press('Escape')
  await expect(page).toHaveURL(atlas.url(EDITOR))
  await expect(atlas.field('Name')).toHaveValue('Sampa')

  const prompted = page.waitForEvent('dialog')
  await page.close({ runBeforeUnload: true })
  const prompt = await prompted
  expect(prompt.type()).toBe('beforeunload')
  await prompt.dismiss()

  await atlas.link('São Paulo').click()
  await atlas.button('Discard').click()
  await expect(atlas.heading).toHaveText('São Paulo')
})

test('an edit shows before the server answers, and is taken back if it refuses', async ({
  atlas,
  page,
  errors,
}) => {
  errors.allow(/503|was not saved/)
  const release = await atlas.hold('**/api/**')
  await atlas.open('/countries/BR')
  await atlas.link('Edit Recife').click()
  await atlas.signIn()
  await atlas.field('Population').fill('20000000')
  await page.getByLabel('Make the server refuse').check()
  await atlas.button('Save').click()
  await expect(atlas.names.first()).toHaveText('Recife')
  await expect(page.getByText('Saving…')).toBeVisible()

  release()
  await expect(page.getByRole('alert')).toContainText('The change to Recife was not saved')
  await expect(atlas.names.first()).toHaveText('São Paulo')
  await expect(page.getByText('Edited')).toHaveCount(0)
})

test('edits show in a second tab, survive a reload, and can be reverted', async ({
  atlas,
  page,
  context,
  demos,
}) => {
  const second = new Atlas(await context.newPage(), demos)
  await second.open('/?q=sampa+nova')
  await atlas.open(EDITOR)
  await atlas.signIn()
  await atlas.field('Name').fill('Sampa Nôva')
  await atlas.button('Save').click()
  await expect(page).toHaveTitle('Sampa Nôva')
  await expect(second.names).toHaveText(['Sampa Nôva'])

  await atlas.reload()
  await expect(atlas.heading).toHaveText('Sampa Nôva')

  await atlas.link('Edits').click()
  await atlas.button('Revert Sampa Nôva').click()
  await expect(second.names).toHaveCount(0)
  await second.searchBox.fill('sao paulo')
  await expect(second.names.first()).toHaveText('São Paulo')

  await second.button('Sign out').click()
  await expect(atlas.heading).toHaveText('Sign in to edit')
})

test('the trip can be reordered, shows in a second tab, and survives a reload', async ({
  atlas,
  page,
  context,
  demos,
}) => {
  const second = new Atlas(await context.newPage(), demos)
  const stopsOf = ({ page }: Atlas) => page.getByRole('list', { name: 'Stops' }).getByRole('link')
  await second.open('/trip')
  await expect(second.heading).toHaveText('No stops yet')

  await atlas.open('/')
  for (const name of ['Istanbul', 'Mumbai', 'Beijing'])
    await atlas.button(`${name} on the trip`).click()
  await expect(stopsOf(second)).toHaveText(['Istanbul', 'Mumbai', 'Beijing'])

  await atlas.link('Trip 3').click()
  await atlas.button('Move Istanbul down').press('Enter')
  await expect(stopsOf(atlas)).toHaveText(['Mumbai', 'Istanbul', 'Beijing'])
  await page.keyboard.press('Enter')
  await expect(stopsOf(second)).toHaveText(['Mumbai', 'Beijing', 'Istanbul'])
  await second.button('Remove Beijing').click()
  await expect(stopsOf(atlas)).toHaveText(['Mumbai', 'Istanbul'])

  await atlas.reload()
  await expect(stopsOf(atlas)).toHaveText(['Mumbai', 'Istanbul'])
})
