import { expect, test } from '../support/test.js'

async function openWhileFailing({ page, serve, errors }, chunk, failures) {
  errors.allow(/503/)
  const middleware = (request, response, next) =>
    request.url.includes(chunk) && failures-- > 0 ? response.writeHead(503).end() : next()
  await page.goto((await serve('app', { middleware })).url())
  return (name) => page.evaluate(async (name) => (await globalThis.router.push(name)).status, name)
}

test('a chunk that the server failed to give is asked for again on each try', async ({
  page,
  serve,
  errors,
}) => {
  const visit = await openWhileFailing({ page, serve, errors }, '/Lazy-', 2)
  expect([await visit('lazy'), await visit('lazy')]).toEqual(['failed', 'failed'])
  await expect(page.getByRole('alert')).toContainText('Lazy-')
  expect(await visit('lazy')).toBe('done')
  await expect(page.getByRole('heading')).toHaveText('Lazy')
})

test("an importer that picks an export is never given the chunk's default", async ({
  page,
  serve,
  errors,
}) => {
  const visit = await openWhileFailing({ page, serve, errors }, '/views-', 1)
  expect(await visit('picked')).toBe('failed')
  await visit('picked')
  await expect(page.locator('#app')).not.toContainText('Other')
})
