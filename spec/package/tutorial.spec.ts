import { cpSync } from 'node:fs'
import { basename, join } from 'node:path'
import { listen } from '../../demo/server.js'
import { Reader } from './Reader.js'
import { expect, root, test as base } from './test.js'

const test = base.extend<{ reader: Reader }>({
  async reader({ project, tarball }, use) {
    project.copy(tarball, basename(tarball))
    // With this at hand, `npm create` has no question to ask.
    project.write('package.json', '{ "private": true }')
    project.install('create-vite@9')

    const free = await listen([])
    free.close()
    const port = Number(new URL(free.origin).port)
    const reader = new Reader(join(root, 'docs/tutorial.md'), project, port)
    await use(reader)
    await reader.closeServers()
  },
})

test('the tutorial leads from npm create vite to a deployed app', async ({
  reader,
  project,
  page,
  errors,
}) => {
  const heading = page.getByRole('heading')
  const books = page.getByRole('listitem')
  const box = page.getByRole('checkbox')
  const saved = () => JSON.parse(project.read(join(reader.folder, 'db.json'))).books

  await reader.follow('Create the project')
  const api = await reader.follow('Start a server')
  await reader.follow('Describe the data')
  await reader.follow('Declare the routes')
  await reader.follow('Write the views')

  await test.step('it does under vite dev what the page says', async () => {
    const { origin, close } = await reader.follow('Run it')
    await page.goto(origin)
    await expect(books).toHaveText(['Middlemarch ✓', 'Moby-Dick'], { timeout: 60_000 })

    let answer
    const held = new Promise((resolve) => (answer = resolve))
    await page.route('**/api/books', (route) => held.then(() => route.continue()), { times: 1 })
    await page.getByLabel('Title').fill('Emma')
    await page.getByRole('button', { name: 'Add' }).click()
    await expect(books).toHaveText(['Middlemarch ✓', 'Moby-Dick', 'Emma'])
    answer()
    await expect(page.getByRole('link', { name: 'Emma' })).toHaveAttribute('href', '/books/3')
    expect(saved()[2]).toEqual({ id: 3, title: 'Emma', isRead: false })

    const requests = []
    page.on('request', (request) => requests.push(`${request.method()} ${request.url()}`))
    await page.getByRole('link', { name: 'Emma' }).click()
    await expect(heading).toHaveText(['Emma'])
    await expect(page).toHaveTitle('Emma')
    expect(requests).not.toContain(`GET ${origin}/api/books/3`)
    await box.check()
    await page.goBack()
    await expect(books).toHaveText(['Middlemarch ✓', 'Moby-Dick', 'Emma ✓'])
    await expect.poll(() => saved()[2].isRead).toBe(true)

    errors.allow(/404.*\/api\/books\/99$/)
    for (const path of ['/books/99', '/no/such/page']) {
      await page.goto(origin + path)
      await expect(heading).toHaveText(['Not found'])
      await expect(page).toHaveTitle('Not found')
    }

    await page.goto(`${origin}/books/2`)
    await expect(heading).toHaveText(['Moby-Dick'])
    await api.close()
    errors.allow(/50\d.*\/api\/books\/2$/)
    const alerts = []
    page.on('dialog', (dialog) => dialog.dismiss().then(() => alerts.push(dialog.message())))
    await box.click()
    await expect.poll(() => alerts).toEqual(['That was not saved.'])
    await expect(box).not.toBeChecked()

    await page.goto('about:blank')
    await close()
  })

  await test.step('it has no type error, until the reader makes two', async () => {
    await reader.follow('Check the types')

    const slips = [
      ['reading-list/src/BookList.svelte', 'to="book"', 'to="boook"'],
      ['reading-list/src/BookPage.svelte', 'book.title', 'book.titel'],
    ]
    for (const [file, right, wrong] of slips) project.edit(file, right, wrong)
    await expect(reader.type('npm run check')).rejects.toThrow(/^(?=[^]*boook)(?=[^]*titel)/)
    for (const [file, right, wrong] of slips) project.edit(file, wrong, right)
  })

  await test.step('a copy of it, deployed, opens a deep link and saves an edit', async () => {
    cpSync(join(project.folder, 'reading-list'), join(project.folder, 'host/app'), {
      recursive: true,
      filter: (file) => basename(file) !== 'node_modules',
    })
    reader.folder = 'host/app'
    const { origin } = await reader.follow('Deploy it')

    await page.goto(`${origin}/books/2`)
    await expect(heading).toHaveText(['Moby-Dick'])
    await box.check()
    await expect.poll(() => saved()[1].isRead).toBe(true)
    await page.reload()
    await expect(box).toBeChecked()
    await page.getByRole('link', { name: 'All books' }).click()
    await expect(books).toHaveText(['Middlemarch ✓', 'Moby-Dick ✓', 'Emma ✓'])
    expect((await fetch(`${origin}/assets/gone.js`)).status).toBe(404)
  })

  expect(reader.unread).toEqual([])
})
