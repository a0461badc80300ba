import { basename, join } from 'node:path'
import { sectionsOf } from '../docs/sections.js'
import { type Project, start } from './Project.js'
import { serveBuild } from './servers.js'
import { expect, root, test as base } from './test.js'

const recipes = sectionsOf(join(root, 'docs/recipes.md'))

function save(app: Project, heading: string) {
  for (const { name, code } of recipes.get(heading).files) app.write(name, code)
}

const test = base.extend<{ serveRecipe(heading: string, files?: object): Promise<string> }>({
  /** Builds a recipe, with the `files` that it leaves to the reader, and gives its origin. */
  async serveRecipe({ viteApp, servers }, use) {
    await use(async (heading, files = {}) => {
      const app = viteApp('recipe')
      for (const [name, code] of Object.entries(files)) app.write(name, code)
      save(app, heading)
      app.run('npx', 'vite', 'build')
      const server = await serveBuild(app)
      servers.push(server)
      return server.origin
    })
  },
})

test('signing in leads to the page that was asked for, and signing out reaches every tab', async ({
  serveRecipe,
  context,
  page,
  errors,
}) => {
  const origin = await serveRecipe('Signing in and out')
  errors.allow(/401.*\/api\/session$/)
  await context.route('**/api/session', (route) => {
    if (route.request().method() === 'DELETE') return route.fulfill({ status: 204 })
    const isRight = route.request().postData() === 'name=Ann&password=right'
    return route.fulfill(isRight ? { json: { name: 'Ann' } } : { status: 401 })
  })
  async function signIn(password) {
    await page.getByLabel('Name').fill('Ann')
    await page.getByLabel('Password').fill(password)
    await page.getByRole('button', { name: 'Sign in' }).click()
  }

  await page.goto(`${origin}/account?tab=bills`)
  await signIn('wrong')
  await expect(page.getByRole('alert')).toHaveText('Could not sign in.')
  await signIn('right')
  await expect(page.getByRole('link')).toHaveText('Ann')
  await expect(page).toHaveURL(`${origin}/account?tab=bills`)

  const other = await context.newPage()
  for (const path of ['/', '/sign-in', '/sign-in?next=', '/sign-in?next=account']) {
    await other.goto(origin + path)
    await expect(other).toHaveURL(`${origin}/account`)
  }
  await other.getByRole('button', { name: 'Sign out' }).click()
  for (const tab of [other, page]) await expect(tab.getByLabel('Password')).toBeVisible()
})

test("the testing recipe's tests pass under vitest", ({ viteApp, viteTools }) => {
  const app = viteApp('recipe')
  save(app, 'Signing in and out')
  save(app, 'Testing a view and a route')
  // vitest serves no set-up file from above its root, so it runs from beside the packages.
  const folder = basename(app.folder)
  const options = [`--config=${folder}/vitest.config.js`, '--testTimeout=60000']
  const report = ['--reporter=default', '--reporter=json', `--outputFile=${folder}/out.json`]
  try {
    viteTools.run('npx', 'vitest', 'run', folder, ...options, ...report)
    expect(JSON.parse(app.read('out.json'))).toMatchObject({ success: true, numPassedTests: 2 })
  } finally {
    app.remove()
  }
})

test('the search follows its filters, and keeps them in the URL', async ({ serveRecipe, page }) => {
  const origin = await serveRecipe('Search with typed filters')
  const teas = page.getByRole('paragraph')
  await page.goto(`${origin}/?sort=banana`)
  await expect(teas).toHaveText(['Assam', 'Sencha'])
  await page.getByLabel('Sort by').selectOption('price')
  await expect(teas).toHaveText(['Sencha', 'Assam'])
  await page.getByLabel('Search').pressSequentially('ass')
  await expect(page).toHaveURL(/\?(q=ass&sort=price|sort=price&q=ass)$/)
  await page.reload()
  await expect(teas).toHaveText(['Assam'])
})

test('the endless list fills the window, can be retried after each failure, and ends', async ({
  serveRecipe,
  page,
  errors,
}) => {
  const origin = await serveRecipe('Endless lists', {
    'main.js': `import { mount } from 'svelte'
      import Feed from './Feed.svelte'
      mount(Feed, { target: document.body })`,
  })
  let isDown = true
  errors.allow(/503.*\/api\/posts/)
  await page.route('**/api/posts?*', (route) => {
    if (isDown) return route.fulfill({ status: 503 })
    const first = Number(new URL(route.request().url()).searchParams.get('cursor'))
    const rows = Array.from({ length: 15 }, (_, at) => ({ id: first + at, text: 'A post' }))
    return route.fulfill({ json: { rows, next: first < 45 ? first + 15 : null } })
  })
  const posts = page.getByText('A post')
  const more = page.getByRole('button', { name: 'More' })

  await page.goto(origin)
  await expect(page.getByRole('alert')).toBeVisible({ timeout: 30_000 })
  isDown = false
  await page.getByRole('button', { name: 'Try again' }).click()
  await expect(posts).toHaveCount(30)
  await more.scrollIntoViewIfNeeded()
  await expect(posts).toHaveCount(45)

  isDown = true
  await more.scrollIntoViewIfNeeded()
  await expect(page.getByRole('alert')).toBeVisible({ timeout: 30_000 })
  isDown = false
  await more.click()
  await expect(posts).toHaveCount(60)
  await expect(more.or(page.getByRole('alert'))).toHaveCount(0)
})

test('the modal closes to the page behind it, and so does its full page', async ({
  serveRecipe,
  page,
}) => {
  const origin = await serveRecipe('Modals', { 'Home.svelte': '<h1>Home</h1>' })
  await page.goto(origin)
  await expect(page.getByRole('heading')).toHaveText(['Home'])
  await page.getByRole('link', { name: 'Help' }).click()
  await page.getByRole('dialog', { name: 'Help' }).getByRole('button').click()
  await expect(page.getByRole('dialog')).toBeHidden()
  await expect(page).toHaveURL(`${origin}/`)

  await page.goto(`${origin}/help`)
  await expect(page.getByRole('heading')).toHaveText(['Help'])
  await page.getByRole('button', { name: 'Close' }).click()
  await expect(page.getByRole('heading')).toHaveText(['Home'])
})

test('links keep the locale, and the switch keeps the page', async ({ serveRecipe, page }) => {
  const origin = await serveRecipe('Locales in the URL', { 'About.svelte': '<h1>Us</h1>' })
  await page.goto(origin)
  await expect(page).toHaveURL(`${origin}/en`)
  await expect(page.getByRole('link', { name: 'About' })).toHaveAttribute('href', '/en/about')

  await page.goto(`${origin}/en/about?team=2`)
  await page.getByRole('link', { name: 'fr' }).click()
  await expect(page).toHaveURL(`${origin}/fr/about?team=2`)
  await expect(page.getByRole('link', { name: 'À propos' })).toHaveAttribute('href', '/fr/about')
  await expect(page.locator('html')).toHaveAttribute('lang', 'fr')
  await expect(page.getByRole('heading')).toHaveText(['Us'])
})

test('under SvelteKit 2, requests share no rows, and the page hydrates', async ({
  viteApp,
  page,
}) => {
  const app = viteApp('kit')
  save(app, 'The stores under SvelteKit')
  app.run('npx', 'vite', 'build')
  const { origin, close } = await start(app.folder, 'npx', 'vite', 'preview', '--host=127.0.0.1')

  async function renderedFor(user) {
    const html = await (await fetch(`${origin}/?user=${user}`)).text()
    return [...html.matchAll(/<button>(.*?)<\/button>/g)].map(([, text]) => text)
  }

  try {
    const users = ['ann', 'bob', 'cy', 'ann']
    expect(await Promise.all(users.map(renderedFor))).toEqual(
      users.map((user) => [`${user} reads`, `${user} writes`]),
    )

    const todos = page.getByRole('button')
    await page.goto(`${origin}/?user=ann`)
    // SvelteKit adds this once it has hydrated.
    await expect(page.locator('#svelte-announcer')).toBeAttached({ timeout: 30_000 })
    await todos.first().click()
    await expect(todos).toHaveText(['ann writes'])
    const isFromServer = (button) => globalThis.serverButtons.includes(button)
    expect(await todos.evaluate(isFromServer)).toBe(true)

    await page.evaluate(() => (globalThis.isSamePage = true))
    await page.getByRole('link').click()
    await expect(todos).toHaveText(['bob reads', 'bob writes'])
    expect(await page.evaluate(() => globalThis.isSamePage), 'no full reload').toBe(true)
  } finally {
    await close()
  }
})
