import { expect, test } from './support.js'

test.use({ backForwardCache: true })

const start = (page, options) =>
  page.evaluate(async (options) => void (globalThis.tab = await load(options)), options)
const rowsIn = (page) => page.evaluate(() => tab.store.current)
const write = (page, method, argument) =>
  page.evaluate(
    ([method, argument]) => {
      tab.store[method](argument)
      return tab.flush()
    },
    [method, argument],
  )

test('two tabs that write different rows both win, and a reset empties both', async ({
  openTab,
}) => {
  const pages = [await openTab(), await openTab()]
  await Promise.all(pages.map((page) => start(page)))
  await Promise.all(pages.map((page, id) => write(page, 'add', { id })))
  for (const page of pages) {
    await expect.poll(() => page.evaluate(() => tab.ids().sort())).toEqual([0, 1])
  }
  await write(pages[0], 'reset')
  for (const page of pages) await expect.poll(() => rowsIn(page)).toEqual([])
})

test('a tab takes in only the rows that changed, and writes nothing back', async ({ page }) => {
  const found = await page.evaluate(async () => {
    await save(rowsOf(1, 2, 3))
    const [writer, follower] = [await load(), await load()]
    const heard = []
    follower.store.onChange((changes, origin) => heard.push([changes.map((c) => c.id), origin]))
    const writes = watchWrites()
    writer.store.transaction(() => {
      writer.store.remove(1)
      writer.store.set({ id: 2, v: 1 })
    })
    await until(() => heard.length)
    await follower.flush()
    return [heard, writes()]
  })
  expect(found).toEqual([[[[1, 2], 'storage']], [['put 2', 'delete 1']]])
})

for (const [gap, revisions, rowsEach] of [
  ['a few revisions', 3, 1],
  ['more revisions than are logged', 260, 1],
  ['a write too large to log', 1, 2500],
]) {
  test(`a tab that heard nothing of ${gap} catches up when it is shown`, async ({ page }) => {
    const found = await page.evaluate(
      async ([revisions, rowsEach]) => {
        delete globalThis.BroadcastChannel
        await save(rowsOf('kept', 'removed'))
        const [writer, sleeper] = [await load(), await load()]
        const kept = sleeper.store.peek('kept')
        writer.store.remove('removed')
        for (let count = 0; count < revisions; count++) {
          writer.store.set(Array.from({ length: rowsEach }, (_, id) => ({ id, count })))
          await writer.saved.flush()
        }
        const asleep = sleeper.ids()
        document.dispatchEvent(new Event('visibilitychange'))
        await until(() => sleeper.store.has(0))
        const { changes } = await dump()
        return {
          asleep,
          same: JSON.stringify(sleeper.store.current) === JSON.stringify(writer.store.current),
          untouched: sleeper.store.peek('kept') === kept,
          bounded: changes.length <= 256,
        }
      },
      [revisions, rowsEach],
    )
    expect(found).toEqual({
      asleep: ['kept', 'removed'],
      same: true,
      untouched: true,
      bounded: true,
    })
  })
}

test('a page in the back/forward cache stays there, and catches up on its return', async ({
  page,
  openTab,
  url,
}) => {
  await start(page)
  await page.evaluate(() => void (globalThis.theme = persisted('theme', 'light')))
  await page.goto(`${url}elsewhere`)

  const other = await openTab()
  await start(other)
  await write(other, 'add', { id: 1 })
  await other.evaluate(() => persisted('theme', 'light').set('dark'))

  await page.goBack({ waitUntil: 'commit' })
  await expect
    .poll(() => page.evaluate(() => [globalThis.tab?.ids(), globalThis.theme?.get()]))
    .toEqual([[1], 'dark'])
  await write(other, 'add', { id: 2 })
  await expect.poll(() => rowsIn(page)).toEqual([{ id: 1 }, { id: 2 }])
})

test('an upgrade does not wait for an older tab, which can no longer write', async ({ page }) => {
  const found = await page.evaluate(async () => {
    // The older tab gets no warning, as if it had been frozen.
    delete globalThis.BroadcastChannel
    await save(rowsOf(1))
    const older = await load()
    const newer = await load({ version: 1, migrations: { 1: (row) => ({ ...row, v: 1 }) } })
    older.store.replaceAll([{ id: 1, stale: true }])
    const refused = [await older.flush(), older.codes(), older.store.current]
    newer.store.add({ id: 2, v: 1 })
    return [refused, await newer.flush(), await reopen({ version: 1 })]
  })
  expect(found).toEqual([
    ['newer-version', ['newer-version'], [{ id: 1, stale: true }]],
    'flushed',
    [
      { id: 1, v: 1 },
      { id: 2, v: 1 },
    ],
  ])
})

test('a tab that is stuck on the scratch database does not stop the others', async ({ page }) => {
  const rows = await page.evaluate(async () => {
    globalThis.stuck = await settled(indexedDB.open('switchyard:scratch'))
    await save(rowsOf(1))
    return reopen()
  })
  expect(rows).toEqual([{ id: 1 }])
})

test('an older tab learns of an upgrade at once', async ({ page, openTab }) => {
  await start(page)
  await start(await openTab(), { version: 1 })
  await expect
    .poll(() => page.evaluate(() => [tab.status(), ...tab.codes()]))
    .toEqual(['error', 'newer-version'])
})

test("another tab's write shows when an optimistic write over it rolls back", async ({ page }) => {
  const found = await page.evaluate(async () => {
    await save(rowsOf(1))
    const [mine, theirs] = [await load(), await load()]
    const { promise, reject } = Promise.withResolvers()
    const pending = mine.store.optimistic(
      () => mine.store.set({ id: 1, by: 'me' }),
      () => promise,
    )
    theirs.store.set({ id: 1, by: 'them' })
    await theirs.flush()
    await mine.flush()
    const before = mine.store.peek(1).by
    reject()
    await pending.catch(() => {})
    return [before, mine.store.peek(1).by]
  })
  expect(found).toEqual(['me', 'them'])
})

for (const seed of [1, 2, 3]) {
  test(`three tabs making random writes end equal to each other and to a reload (seed ${seed})`, async ({
    openTab,
  }) => {
    test.slow()
    const pages = [await openTab(), await openTab(), await openTab()]
    const options = { rows: [{ id: 'z' }, { id: 1 }] }
    // Each starts writing before it has loaded.
    await Promise.all(
      pages.map((page, index) =>
        page.evaluate(
          async ([options, seed]) => {
            globalThis.tab = attach(options)
            await writeAtRandom(tab.store, seed, 200)
            await tab.flush()
          },
          [options, 10 * seed + index],
        ),
      ),
    )
    for (const [index, page] of pages.entries()) {
      // A new row comes after those that its tab has taken in, and the message may be on its way.
      await page.evaluate(() => tab.flush())
      await write(page, 'add', { id: `end ${index}` })
    }

    const reloaded = await openTab()
    await start(reloaded, options)
    const stored = await rowsIn(reloaded)
    expect(stored.slice(-3)).toEqual([{ id: 'end 0' }, { id: 'end 1' }, { id: 'end 2' }])
    expect(stored.length).toBeGreaterThan(10)
    for (const page of pages) {
      await expect.poll(() => rowsIn(page)).toEqual(stored)
      expect(await page.evaluate(() => tab.codes())).toEqual([])
    }
  })
}
