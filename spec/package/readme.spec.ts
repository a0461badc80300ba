import { join } from 'node:path'
import type { Page, Route } from '@playwright/test'
import { sectionsOf } from '../docs/sections.js'
import { serveBuild, serveInDevelopment } from './servers.js'
import { expect, root, test } from './test.js'

/** Does in the app what the README's first paragraph promises. */
async function useTheApp(page: Page, origin: string) {
  const rows = [
    { id: 1, title: 'Leak', done: false },
    { id: 2, title: 'Typo', done: false },
  ]
  const reads: string[] = []
  const writes: Route[] = []
  await page.route(`${origin}/api/issues{,/*}`, (route) => {
    if (route.request().method() === 'PATCH') return writes.push(route)
    const { pathname } = new URL(route.request().url())
    reads.push(pathname)
    const id = Number(pathname.split('/')[3])
    return route.fulfill({ json: id ? rows[id - 1] : rows })
  })
  const heading = page.getByRole('heading')
  const list = page.getByRole('paragraph')

  async function finish(title: string) {
    await page.getByRole('link', { name: title }).click()
    await page.getByRole('button', { name: 'Done' }).click()
    await expect(heading).toHaveText(`${title} ✓`)
    await page.goBack()
    await expect.poll(() => writes.length).toBe(1)
    return writes.pop()
  }

  await page.goto(origin)
  await expect(list).toHaveText(['Leak', 'Typo'], { timeout: 30_000 })

  const saved = await finish('Leak')
  await expect(list).toHaveText(['Leak ✓', 'Typo'])
  expect(reads).toEqual(['/api/issues'])
  await saved.fulfill({ json: Object.assign(rows[0], saved.request().postDataJSON()) })

  const refused = await finish('Typo')
  await expect(list).toHaveText(['Leak ✓', 'Typo ✓'])
  const alert = page.waitForEvent('dialog')
  await refused.fulfill({ status: 403 })
  expect((await alert).message()).toContain('The server answered 403')
  await (await alert).dismiss()
  await expect(list).toHaveText(['Leak ✓', 'Typo'])

  await page.goto(`${origin}/issues/1`)
  await expect(heading).toHaveText('Leak ✓')
  await page.goto('about:blank')
}

test("the README's app works, built and in development", async ({ viteApp, page, errors }) => {
  const app = viteApp('recipe')
  const { files } = sectionsOf(join(root, 'README.md')).get('svelte-switchyard')
  for (const { name, code } of files) app.write(name, code)
  errors.allow(/403.*\/api\/issues\/2$/)

  app.run('npx', 'vite', 'build')
  for (const serve of [serveBuild, serveInDevelopment]) {
    const server = await serve(app)
    await useTheApp(page, server.origin).finally(server.close)
  }
})
