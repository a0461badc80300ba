import { expect, test } from '../support/test.js'

test('an app opens at a deep link under a base path, with its config', async ({ page, serve }) => {
  const app = await serve('app', { basePath: '/base', config: { greeting: '</script>' } })
  await page.goto(app.url('/users/a.b/100%'))
  await expect(page.getByRole('heading')).toHaveText('</script>')
  await page.getByText('Load').click()
  await expect(page.getByText('Loaded late')).toHaveCSS('color', 'rgb(0, 128, 0)')
})

test('a missing chunk and a path outside the base are 404s', async ({ request, serve }) => {
  const app = await serve('app', { basePath: '/base' })
  expect((await request.get(app.url('/assets/gone.js'))).status()).toBe(404)
  expect((await request.get(`${app.origin}/basement`)).status()).toBe(404)
})

test('an app opens from a file, lazy views included', async ({ page, fileUrl }) => {
  await page.goto(await fileUrl('app'))
  await page.getByText('Load').click()
  await expect(page.getByText('Loaded late')).toHaveCSS('color', 'rgb(0, 128, 0)')
})
