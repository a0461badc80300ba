/* global server, client, store, saved, edits, remote, onDisk, show */
import { expect, test } from '../support/test.js'

const [b, d] = [
  { id: 1, title: 'b' },
  { id: 2, title: 'd' },
]

test.beforeEach(async ({ page, serve }) => {
  await page.goto((await serve('app')).url())
  await page.evaluate(() => saved.ready)
})

test("shares a client with Svelte Query, and waits for the browser's network", async ({
  page,
  context,
}) => {
  const [status, items] = [page.getByRole('status'), page.getByRole('listitem')]
  await page.evaluate(() => ((server.isInstant = false), show()))
  await expect(status).toHaveText('2 issues, 1 fetching, 0 unsaved')
  await page.evaluate(() => ((server.isInstant = true), server.last('list').answer()))
  await expect(items).toHaveText(['b', 'd'])

  await context.setOffline(true)
  await page.waitForFunction(() => !navigator.onLine)
  await page.getByLabel('Title').fill('c')
  await page.getByRole('button').click()
  await expect(items).toHaveText(['b', 'c', 'd'])
  await expect(status).toHaveText('2 issues, 0 fetching, 1 unsaved')
  await context.setOffline(false)
  await expect(status).toHaveText(/0 fetching, 0 unsaved/)
  expect((await page.evaluate(() => onDisk()))[2]).toEqual({ id: 100, title: 'c', tags: ['new'] })

  await page.evaluate(() => {
    server.put({ id: 9, title: 'a' })
    return client.invalidateQueries({ queryKey: ['issues'] })
  })
  await expect(items).toHaveText(['a', 'b', 'c', 'd'])
  await page.evaluate(() => remote.clear())
  await expect(items).toHaveCount(0)
  await expect(status).toHaveText('4 issues, 0 fetching, 0 unsaved')
})

test('learns from its first request that it has started offline', async ({
  page,
  context,
  errors,
}) => {
  errors.allow(/ERR_INTERNET_DISCONNECTED/)
  const [status, items] = [page.getByRole('status'), page.getByRole('listitem')]
  // As from a service worker's cache: the page is there, and no "offline" event will come.
  await page.addInitScript(() => addEventListener('offline', (e) => e.stopImmediatePropagation()))
  await page.reload()
  await context.setOffline(true)
  await page.waitForFunction(() => !navigator.onLine)
  const code = await page.evaluate(() => {
    const { list } = server.api
    server.api.list = (...args) => fetch(location.href).then(() => list(...args))
    show()
    return remote
      .list()
      .ensure()
      .catch(({ code }) => code)
  })
  expect(code).toBe('request-failed')
  await page.getByLabel('Title').fill('c')
  await page.getByRole('button').click()
  await expect(status).toHaveText(/1 unsaved/)
  await context.setOffline(false)
  await expect(items).toHaveText(['b', 'c', 'd'])
})

test('saves what the server said and no pending edit, and shows it at once after a reload', async ({
  page,
}) => {
  const during = await page.evaluate(async () => {
    await remote.list().ensure()
    server.isInstant = false
    remote.update(1, { title: 'pending' })
    remote.create({ title: 'draft' })
    remote.update(2, { title: 'accepted' })
    await server.last('update').answer()
    return onDisk()
  })
  expect(during).toEqual([b, { id: 2, title: 'accepted' }])

  await page.reload()
  const titles = await page.evaluate(async () => {
    await saved.ready
    server.isInstant = false
    const one = await remote.row('2').ensure()
    const before = one.current.row.title
    await server.last('read').answer()
    return [before, one.current.row.title]
  })
  expect(titles).toEqual(['accepted', 'd'])
})

for (const [signOut, kept] of [
  ['release', [b, d]],
  ['erase', []],
  ['clear', []],
]) {
  test(`after ${signOut}, neither a late answer nor undo brings a row back`, async ({ page }) => {
    const found = await page.evaluate(async (signOut) => {
      const list = await remote.list().ensure()
      store.set({ id: 3, title: 'local' })
      store.remove(3)
      server.isInstant = false
      const unfinished = [list.refresh(), remote.create({ title: 'c' }), remote.update(1, {})]
      const codes = Promise.all(unfinished.map((promise) => promise.catch(({ code }) => code)))
      await (signOut === 'clear' ? remote : saved)[signOut]()
      while (server.open.length) await server.open[0].answer()
      edits.undo()
      return { codes: await codes, rows: store.current, disk: await onDisk() }
    }, signOut)
    expect(found).toEqual({ codes: ['cleared', 'cleared', 'cleared'], rows: [], disk: kept })
  })
}
