import { SAO_PAULO } from './Atlas.js'
import { Guide } from './Guide.js'
import { expect, test } from './test.js'

test('the guide searches on the server, with its filters in the URL', async ({
  guide,
  page,
  errors,
}) => {
  await test.step('sign-in returns to the address that was asked for', async () => {
    await guide.open('/?country=BR&page=nonsense')
    await expect(page).toHaveURL(guide.url('/?country=BR&page=nonsense'))
    await expect(guide.names.first()).toHaveText('São Paulo')
    await expect(page.getByText('25 cities in this browser')).toBeVisible()
    await expect(guide.networkBar).toContainText('3 requests')
  })

  await test.step('filters, sorts and turns pages', async () => {
    await guide.field('Capitals').check()
    await expect(guide.names).toHaveText(['Brasília'])
    await guide.button('Brazil: remove this filter').click()
    await guide.button('City').click()
    await expect(guide.names.first()).toHaveText('Abu Dhabi')
    const range = page.getByRole('navigation', { name: 'Pages' }).getByRole('status')
    await expect(range).toHaveText(/^1–25 of \d+ cities$/)
    const release = await guide.hold()
    await guide.button('Next page').click()
    await expect(page).toHaveURL(guide.url('/?capitals=true&sort=name&page=2'))
    await expect(range, 'over the rows of the first page').toHaveText(/^\s*\d+ cities$/)
    release()
    await expect(range).toHaveText(/^26–50 of \d+ cities$/)
    await expect(guide.names.first()).not.toHaveText('Abu Dhabi')
    guide.takeRequests()
    await page.goBack()
    await expect(guide.names.first()).toHaveText('Abu Dhabi')
    expect(guide.takeRequests()).toEqual([])
  })

  await test.step('five letters make one request', async () => {
    // One task types them all, so that a busy machine cannot put a pause between two.
    await guide.searchBox.evaluate((box: HTMLInputElement) => {
      for (const letter of 'bogot') {
        box.value += letter
        box.dispatchEvent(new Event('input', { bubbles: true }))
      }
    })
    await expect(guide.names).toHaveText(['Bogotá'])
    expect(guide.takeRequests()).toEqual([expect.stringContaining('q=bogot&')])
  })

  await test.step('a failed search leaves the box and the last rows up', async () => {
    errors.allow(/503/)
    await guide.field('Fail reads').check()
    await guide.searchBox.fill('lisb')
    await expect(guide.alert).toContainText('The server refused.')
    await expect(guide.searchBox).toHaveValue('lisb')
    await expect(guide.searchBox).toBeFocused()
    await expect(guide.names).toHaveText(['Bogotá'])
    await guide.field('Fail reads').uncheck()
    await guide.button('Try again').click()
    await expect(guide.names).toHaveText(['Lisbon'])
    await expect(guide.alert).toHaveCount(0)
  })

  await test.step('a search that is made offline runs on reconnect', async () => {
    await guide.field('Offline').check()
    await guide.searchBox.fill('oslo')
    await expect(page.getByText('You are offline.')).toBeVisible()
    await expect(guide.names).toHaveText(['Lisbon'])
    await guide.field('Offline').uncheck()
    await expect(guide.names).toHaveText(['Oslo'])
  })

  await test.step("a city's page opens with no answer, and Back asks for nothing", async () => {
    const release = await guide.hold()
    guide.takeRequests()
    await guide.link('Oslo').dispatchEvent('click')
    await expect(guide.heading).toHaveText('Oslo')
    await expect(page).toHaveTitle('Oslo')
    release()
    await expect(guide.notes).toHaveCount(5)
    await expect(guide.link('Bergen')).toBeVisible()
    expect(guide.takeRequests().sort()).toEqual([
      'GET /cities?near=3143244',
      'GET /notes?cityId=3143244',
    ])
    await page.goBack()
    await expect(guide.names).toHaveText(['Oslo'])
    await expect(guide.searchBox).toHaveValue('oslo')
    expect(guide.takeRequests()).toEqual([])
  })

  await test.step('a hover fetches what the click then shows', async () => {
    await page.goForward()
    const answers = [/notes\?/, /near=/].map((url) => page.waitForResponse(url))
    await guide.link('Bergen').hover()
    await Promise.all(answers)
    // Left where it is, the pointer could come to rest on a link of the next page.
    await page.mouse.move(0, 0)
    guide.takeRequests()
    await guide.link('Bergen').dispatchEvent('click')
    await expect(guide.notes).toHaveText([/Bergen/, /Bergen/])
    await expect(guide.link('Oslo')).toBeVisible()
    expect(guide.takeRequests()).toEqual([])
  })

  await test.step('a city that does not exist is not found', async () => {
    errors.allow(/404/)
    await page.goto(guide.url('/cities/1'))
    await expect(guide.heading).toHaveText('Page not found')
  })
})

test("the guide's notes are an endless list that can be written to", async ({
  guide,
  page,
  errors,
}) => {
  await guide.open(SAO_PAULO)
  await expect(guide.notes).toHaveCount(10)

  await test.step('a note shows at once, and can be edited before it has an id', async () => {
    guide.takeRequests()
    const release = await guide.hold()
    await guide.addNote('Try the <b>pastel</b>')
    await expect(guide.notes.first()).toHaveText('Try the <b>pastel</b>')
    await guide.editNote('Try the coxinha')
    await expect(guide.networkBar).toContainText('2 unsaved')
    await guide.button('Edit note').click()
    release()
    await guide.saved()
    await expect(guide.field('Your note')).toBeFocused()
    await guide.button('Cancel').click()
    await expect(guide.notes.first()).toHaveText('Try the coxinha')
    const writes = guide.takeRequests().filter((request) => !request.startsWith('GET'))
    expect(writes).toEqual(['POST /notes', expect.stringMatching(/^PATCH \/notes\/\d+$/)])
  })

  await test.step('scrolling brings every note, once', async () => {
    await expect(async () => {
      await page.getByRole('contentinfo').scrollIntoViewIfNeeded()
      await expect(guide.notes).toHaveCount(61, { timeout: 200 })
    }).toPass({ intervals: [0] })
    expect(new Set(await guide.notes.allTextContents()).size).toBe(61)
  })

  await test.step('a refused write is taken back, and its text is not lost', async () => {
    errors.allow(/503/)
    await guide.field('Refuse writes').check()
    await guide.addNote('Refused')
    await expect(guide.alert).toHaveText('Your note was not added. The server refused.')
    await expect(page.getByLabel('Write a note')).toHaveValue('Refused')

    await guide.editNote('Refused too')
    await expect(guide.alert).toContainText('not changed')
    await expect(guide.field('Your note')).toHaveValue('Refused too')
    await guide.button('Cancel').click()

    await guide.button('Remove note').click()
    await expect(guide.alert).toContainText('not removed')
    await expect(guide.notes.first()).toHaveText('Try the coxinha')
    await expect(guide.notes).toHaveCount(61)
    await guide.field('Refuse writes').uncheck()
  })

  await test.step('writes wait while offline, and the server has them afterwards', async () => {
    await guide.field('Offline').check()
    guide.takeRequests()
    await guide.button('Remove note').click()
    await guide.addNote('Written on the train')
    await expect(guide.networkBar).toContainText('2 unsaved')
    expect(guide.takeRequests()).toEqual([])
    await guide.field('Offline').uncheck()
    await guide.saved()
    await page.reload()
    await expect(guide.notes.first()).toHaveText('Written on the train')
    await expect(guide.notes.nth(1)).toContainText('São Paulo')
  })
})

test('in the guide a city opens over the list, and its notes are as they were after Back', async ({
  guide,
  page,
  errors,
}) => {
  const dialog = page.getByRole('dialog', { name: 'São Paulo' })
  const draft = guide.front.getByRole('textbox', { name: 'Write a note' })
  const loadMoreNotes = () =>
    expect(async () => {
      await guide.notes.last().scrollIntoViewIfNeeded()
      await guide.notes.nth(25).waitFor({ timeout: 200 })
    }).toPass({ intervals: [0] })
  /** Goes to a nearby city and back, from far down the notes. */
  async function expectNotesAfterBack() {
    await loadMoreNotes()
    const note = guide.notes.nth(15)
    await note.evaluate((element) => element.scrollIntoView({ block: 'center' }))
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    )
    const place = await note.boundingBox()
    await guide.link('Guarulhos').dispatchEvent('click')
    await expect(guide.heading).toHaveText('Guarulhos')
    await page.goBack()
    await expect(guide.heading).toHaveText('São Paulo')
    await expect.poll(() => note.boundingBox()).toEqual(place)
  }
  await guide.open('/?country=BR')

  await test.step('the list stays behind the city, with its filter', async () => {
    await guide.link('São Paulo').click()
    await expect(dialog).toBeVisible()
    await expect(page).toHaveURL(guide.url(SAO_PAULO))
    await guide.star('São Paulo').click()
    await expect(guide.names.nth(1)).toHaveText('Rio de Janeiro')
    await expectNotesAfterBack()

    await guide.button('Close').click()
    await expect(page).toHaveURL(guide.url('/?country=BR'))
    await expect(guide.names.first()).toBeFocused()
    await expect(guide.favourites).toHaveText(['São Paulo'])
  })

  await test.step('a refused write is told of inside the dialog', async () => {
    errors.allow(/503/)
    await guide.saved()
    await guide.field('Refuse writes').check()
    await page.goForward()
    await guide.addNote('Refused')
    await expect(dialog.getByRole('alert')).toContainText('Your note was not added.')
    await guide.button('Dismiss').click()
  })

  await test.step('as a page, it also keeps a half-written note', async () => {
    await guide.link('Open as a page').click()
    await expect(dialog).toBeHidden()
    await expect(guide.names).toHaveCount(0)
    await draft.fill('Half written')
    await expectNotesAfterBack()
    await expect(draft).toHaveValue('Half written')
  })

  await test.step("the city's own address opens as a page", async () => {
    await page.goBack()
    await guide.names.first().click()
    await expect(dialog).toBeVisible()
    await page.reload()
    await expect(guide.heading).toHaveText('São Paulo')
    await expect(dialog).toBeHidden()
  })
})

test("the guide's favourites change everywhere, and go with their user", async ({
  guide,
  page,
  errors,
}) => {
  await guide.open('/')
  await expect(page.getByText('Star a city')).toBeVisible()

  await test.step('a star shows in every list and page before the server answers', async () => {
    await expect(guide.names).toHaveCount(25)
    const release = await guide.hold()
    await guide.star('Shanghai').click()
    await guide.star('Mumbai').click()
    await expect(guide.favourites).toHaveText(['Mumbai', 'Shanghai'])
    await guide.favourites.first().click()
    await expect(guide.heading).toHaveText('Mumbai')
    await expect(guide.star('Mumbai')).toHaveAttribute('aria-pressed', 'true')
    await guide.star('Mumbai').click()
    await page.goBack()
    await expect(guide.favourites).toHaveText(['Shanghai'])
    await expect(guide.star('Mumbai')).toHaveAttribute('aria-pressed', 'false')
    release()
    await guide.saved()
    await guide.field('Favourites').check()
    await expect(guide.names).toHaveText(['Shanghai'])
  })

  await test.step('a refused one is taken back in all of them', async () => {
    errors.allow(/503/)
    await guide.field('Refuse writes').check()
    await guide.star('Shanghai').click()
    await expect(guide.alert).toHaveText('Shanghai is still a favourite. The server refused.')
    await expect(guide.names).toHaveText(['Shanghai'])
    await expect(guide.favourites).toHaveText(['Shanghai'])
    await guide.field('Refuse writes').uncheck()
    await guide.field('Favourites').uncheck()
  })

  await test.step('signing out leaves nothing, in this tab or another', async () => {
    const other = new Guide(await page.context().newPage(), new URL(page.url()).origin)
    await other.page.goto(other.url('/'))
    await expect(other.favourites).toHaveText(['Shanghai'])
    await guide.field('Offline').check()
    await guide.star('Istanbul').click()
    guide.takeRequests()

    await guide.button('Sign out').click()
    await expect(guide.alert).toHaveText('You signed out before all your changes were saved.')
    await expect(guide.heading).toHaveText('Sign in to the guide')
    await expect(other.heading).toHaveText('Sign in to the guide')
    await other.page.close()
    const stored = await page.evaluate(() => JSON.stringify([localStorage, sessionStorage]))
    expect(stored).not.toMatch(/Ada|token|Shanghai/)

    await guide.field('Offline').uncheck()
    await guide.field('Fail reads').check()
    await guide.signIn('Grace')
    await expect(guide.region('Search').getByRole('alert')).toBeVisible()
    await expect(page.getByText('0 cities in this browser')).toBeVisible()
    await expect(guide.favourites).toHaveCount(0)
    expect(guide.takeRequests().filter((each) => !each.startsWith('GET'))).toEqual([
      'POST /session',
    ])

    await guide.field('Fail reads').uncheck()
    await guide.region('Search').getByRole('button', { name: 'Try again' }).click()
    await expect(guide.star('Shanghai')).toHaveAttribute('aria-pressed', 'false')
  })

  await test.step('a session that the server has ended leads to the sign-in too', async () => {
    errors.allow(/401/)
    await page.route('**/api/**', (route) => route.fulfill({ status: 401 }))
    await guide.button('Next page').click()
    await expect(guide.heading).toHaveText('Sign in to the guide')
    expect(new URL(page.url()).searchParams.get('next')).toBe('/?page=2')
  })
})

test("the guide's server checks what it is sent", async ({ guideOrigin, request }) => {
  const url = (path: string) => `${guideOrigin}/guide/api${path}`
  const { token } = await (await request.post(url('/session'), { data: { name: 'Ada' } })).json()
  const headers = { Authorization: `Bearer ${token}` }
  const read = async (path: string) => (await request.get(url(path), { headers })).json()
  const status = async (method: string, path: string, data?: unknown) =>
    (await request.fetch(url(path), { method, headers, data })).status()

  expect((await read('/cities')).total).toBe(135_233)
  expect((await read("/cities?q=N'Djamena")).rows).toMatchObject([{ country: 'TD' }])
  expect((await read("/cities?country=B'R")).total).toBe(0)
  expect((await read('/cities?page=9007199254740991')).rows).toEqual([])
  for (const query of ['sort=latitude', 'sort=constructor', 'page=0', 'near=x', 'capitals=1']) {
    expect(await status('GET', `/cities?${query}`), query).toBe(400)
  }

  const cityId = 3448439
  const text = `It's "fine"; 100% -- really`
  expect(await status('POST', '/notes', { cityId, text })).toBe(200)
  const [mine, theirs] = (await read(`/notes?cityId=${cityId}`)).rows
  expect(mine).toMatchObject({ author: 'Ada', text })
  expect(await status('DELETE', `/notes/${theirs.id}`)).toBe(403)
  expect(await status('PATCH', `/notes/${mine.id}`, { text: ' ' })).toBe(400)
  expect(await status('POST', '/notes', '{')).toBe(400)
  expect(await status('POST', '/notes', { cityId: 1, text })).toBe(404)

  expect(await status('DELETE', '/session')).toBe(204)
  expect(await status('GET', '/cities')).toBe(401)
})
