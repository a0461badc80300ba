/* global server, store, saved, remote, onDisk, whileLoading */
import { expect, test } from '../support/test.js'

const d = { id: 2, title: 'd' }

test.beforeEach(async ({ page, serve }) => {
  await page.goto((await serve('app')).url())
  await page.evaluate(async () => {
    await remote.list().ensure()
    await saved.flush()
  })
  // The app's last statement sets `show`, which is before the database can have answered.
  await page.addInitScript(() => {
    globalThis.whileLoading = (action) =>
      Object.defineProperty(globalThis, 'show', {
        set() {
          server.echoes = false
          for (const member of ['update', 'remove']) {
            const send = server.api[member]
            server.api[member] = (id, ...rest) => send(Number(id), ...rest)
          }
          globalThis.early = action()
        },
      })
  })
})

test('an update that is confirmed before the saved rows come leaves its row on disk', async ({
  page,
}) => {
  await page.addInitScript(() =>
    whileLoading(() => remote.update(1, { title: 'b' }).then(() => saved.current.status)),
  )
  await page.reload()
  expect(await page.evaluate(() => globalThis.early)).toBe('loading')
  expect(await page.evaluate(() => onDisk())).toEqual([{ id: 1, title: 'b' }, d])
})

for (const [kind, write, rows] of [
  ['an update', "remote.update('1', { title: 'a' })", [{ id: 1, title: 'a' }, d]],
  ['a removal', "remote.remove('1')", [d]],
]) {
  test(`${kind} by an id from a URL reaches the saved row that comes meanwhile`, async ({
    page,
  }) => {
    await page.addInitScript(`whileLoading(() => ((server.isInstant = false), ${write}))`)
    await page.reload()
    const found = await page.evaluate(async () => {
      await saved.ready
      await server.open[0].answer()
      await globalThis.early
      return [store.current, await onDisk()]
    })
    expect(found).toEqual([rows, rows])
  })
}
