import { expect, test } from '../support/test.js'

/** Some versions of Chromium ask again by themselves, so the server fails until it is mended. */
async function openWhileFailing({ page, serve, errors }, chunk) {
  errors.allow(/503/)
  const server = { isDown: true, refusals: 0 }
  function middleware(request, response, next) {
    if (!server.isDown || !request.url.includes(chunk)) return next()
    server.refusals++
    response.writeHead(503).end()
  }
  await page.goto((await serve('app', { middleware })).url())
  const visit = (name) =>
    page.evaluate(async (name) => (await globalThis.router.push(name)).status, name)
  return { server, visit }
}

test('a chunk that the server failed to give is asked for again on each try', async ({
  page,
  serve,
  errors,
}) => {
  const { server, visit } = await openWhileFailing({ page, serve, errors }, '/Lazy-')
  expect([await visit('lazy'), await visit('lazy')]).toEqual(['failed', 'failed'])
  expect(server.refusals).toBeGreaterThanOrEqual(2)
  await expect(page.getByRole('alert')).toContainText('Lazy-')
  server.isDown = false
  expect(await visit('lazy')).toBe('done')
  await expect(page.getByRole('heading')).toHaveText('Lazy')
})

test("an importer that picks an export is never given the chunk's default", async ({
  page,
  serve,
  errors,
}) => {
  const { server, visit } = await openWhileFailing({ page, serve, errors }, '/views-')
  expect(await visit('picked')).toBe('failed')
  server.isDown = false
  await visit('picked')
  await expect(page.locator('#app')).not.toContainText('Other')
})
