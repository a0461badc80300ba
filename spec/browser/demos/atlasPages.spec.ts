import { SAO_PAULO } from './Atlas.js'
import { expect, test } from './test.js'

test('the download counts the cities as they arrive', async ({ atlas, page }) => {
  const release = await atlas.hold('**/cities.tsv')
  await page.goto(atlas.url('/'))
  await expect(page.getByRole('progressbar', { name: 'Cities loaded' })).toBeVisible()
  const texts = await page.evaluateHandle(() => {
    const seen: string[] = []
    const main = document.querySelector('main')!
    const observer = new MutationObserver(() => seen.push(main.querySelector('p')!.textContent))
    observer.observe(main, { subtree: true, characterData: true })
    return seen
  })
  release()
  await expect(page.getByText('135,233 cities in 246 countries')).toBeVisible()
  const counts = (await texts.jsonValue()).filter((text) => /^[\d,]+ of 135,233 cities$/.test(text))
  expect(new Set(counts).size).toBeGreaterThan(1)
})

test('a download that fails or is cut short can be tried again', async ({
  atlas,
  page,
  errors,
}) => {
  errors.allow(/cities\.tsv/)
  const failures = [{ status: 503 }, { body: '2\n1\tShort\tBR\t0\t1\t0\t0\n' }]
  await page.route('**/cities.tsv', (route) => route.fulfill(failures.shift()), { times: 2 })
  await atlas.open('/?q=lima')
  await expect(page.getByText('The cities could not be downloaded.')).toBeVisible()
  await atlas.button('Try again').click()
  await expect.poll(() => failures.length).toBe(0)
  await atlas.settled()
  await expect(page.getByText('The cities could not be downloaded.')).toBeVisible()

  await atlas.button('Try again').click()
  await expect(atlas.names.first()).toHaveText('Lima')
  await expect(page.getByText('135,233 cities in 246 countries')).toBeVisible()
})

test('a second try at the download shows its progress too', async ({ atlas, page, errors }) => {
  errors.allow(/cities\.tsv/)
  await atlas.hold('**/cities.tsv')
  await page.route('**/cities.tsv', (route) => route.abort(), { times: 1 })
  await atlas.open('/')
  await atlas.button('Try again').click()
  await expect(page.getByRole('progressbar', { name: 'Cities loaded' })).toBeVisible()
})

test('the counts of the countries add up to all cities', async ({ atlas, page }) => {
  await atlas.open('/countries')
  const links = page.getByRole('list', { name: 'Countries' }).locator('a')
  await expect(links).toHaveCount(246)
  const counts = (await links.allTextContents()).map((text) => Number(text.replace(/\D/g, '')))
  expect(counts.reduce((sum, count) => sum + count)).toBe(135_233)

  await atlas.searchBox.fill('cote')
  await expect(page).toHaveURL(atlas.url('/countries?q=cote'))
  await links.click()
  await expect(atlas.heading).toHaveText('Côte d’Ivoire')
  await expect(atlas.names.first()).toHaveText('Abidjan')
})

test("a country's layout stays while its tabs and its side outlet change", async ({
  atlas,
  page,
}) => {
  await atlas.open('/countries/IS')
  const heading = (await atlas.heading.elementHandle())!
  await expect(page.getByRole('img', { name: /^Map of \d+ cities/ })).toBeVisible()
  await expect(page).toHaveTitle('Iceland: Cities')

  await atlas.link('Sizes').click()
  await expect(page).toHaveTitle('Iceland: City sizes')
  await expect(atlas.link('Sizes')).toHaveAttribute('aria-current', 'page')
  await expect(page.getByRole('heading', { name: 'Cities by population' })).toBeFocused()
  await expect(page.getByRole('heading', { name: 'Notable cities' })).toBeVisible()
  await expect(page.locator('canvas')).toHaveCount(0)
  expect(await heading.evaluate((element) => element.isConnected)).toBe(true)
})

test('titles, breadcrumbs, focus and recent cities follow a keyboard user', async ({
  atlas,
  page,
}) => {
  await atlas.open('/?q=sao+paulo')
  await page.keyboard.press('Tab')
  await expect(atlas.link('Skip to content')).toBeFocused()
  await page.keyboard.press('Enter')
  await atlas.settled()
  await page.keyboard.press('Tab')
  await expect(atlas.searchBox).toBeFocused()
  for (const key of ['Tab', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key)

  await expect(page).toHaveTitle('São Paulo')
  await expect(atlas.heading).toBeFocused()
  const crumbs = page.getByRole('navigation', { name: 'Breadcrumb' })
  await expect(crumbs.getByRole('listitem')).toHaveText(['Countries', 'Brazil', 'São Paulo'])
  await expect(crumbs.getByText('Brazil')).toHaveAttribute('href', '/atlas/countries/BR')
  await crumbs.getByText('Countries').press('Enter')
  await expect(page).toHaveTitle('Countries')

  await atlas.link('Cities').press('Enter')
  await expect(page.getByRole('list', { name: 'Recently viewed' })).toHaveText('São Paulo')
})

test('a lazy page shows its loading view and the progress bar until its code is in', async ({
  atlas,
  page,
}) => {
  const release = await atlas.hold('**/assets/City-*.js')
  await atlas.open('/')
  await atlas.link('Shanghai').click()
  await expect(atlas.heading).toHaveText('Loading…')
  await expect(page.getByRole('progressbar', { name: 'Loading the page' })).toBeVisible()
  release()
  await expect(atlas.heading).toHaveText('Shanghai')
  await expect(page.getByRole('progressbar')).toHaveCount(0)
})

test('a lazy page whose code stays away shows its failure view, and recovers', async ({
  atlas,
  page,
  errors,
}) => {
  errors.allow(/City-.*\.js/)
  let loads = 0
  page.on('load', () => loads++)
  await page.route('**/assets/City-*.js', (route) => route.fulfill({ status: 404 }))
  await page.goto(atlas.url(SAO_PAULO))
  // A chunk may be gone because of a deploy, so the page is reloaded, but only once.
  await expect.poll(() => loads).toBe(2)
  await expect(atlas.heading).toHaveText('This page did not load')

  await page.unrouteAll()
  await atlas.button('Try again').click()
  await expect(atlas.heading).toHaveText('São Paulo')
})

test('an uncaught error shows a toast, and the page goes on working', async ({
  atlas,
  page,
  errors,
}) => {
  errors.allow(/Out of ink/)
  await atlas.open('/')
  await page.addScriptTag({ content: 'Promise.reject(new Error("Out of ink"))' })
  await expect(page.getByRole('alert')).toHaveText('Out of ink')
  await atlas.button('Dismiss').click()
  await expect(page.getByRole('alert')).toHaveCount(0)
  await expect(atlas.names).toHaveCount(25)
})

test('no odd URL breaks the atlas', async ({ atlas, page }) => {
  await atlas.open('/100%')
  await expect(atlas.heading).toHaveText('Page not found')

  const missing = [
    '/cities/1',
    '/cities/abc',
    '/cities/99999999999999999999999',
    '/countries/ZZ',
    '/countries/ZZ/sizes',
    '/countries/%E0%A4%A',
    '/countries/__proto__',
    '/countries/BR/nothing',
    '/constructor',
  ]
  for (const path of missing) {
    await atlas.visit('//COUNTRIES//br/')
    await expect(atlas.heading).toHaveText('Brazil')
    await atlas.visit(path)
    await expect(atlas.heading, path).toHaveText('Page not found')
    await expect(page).toHaveTitle('Page not found')
    await expect(page).toHaveURL(atlas.url(path))
  }

  const ignored = [
    'page=0',
    'page=1.5',
    'page=x',
    'page=1e99',
    'sort=toString',
    'q=a&q=b',
    '__proto__=x',
  ]
  for (const query of ignored) {
    await atlas.visit('/?q=100%')
    await expect(atlas.searchBox).toHaveValue('100%')
    await atlas.visit(`/?${query}`)
    await expect(atlas.range, query).toHaveText('1–25 of 135,233 cities')
  }

  await atlas.visit('/?page=99999')
  await atlas.button('Go to the first page').click()
  await expect(atlas.names.first()).toHaveText('Shanghai')
})
