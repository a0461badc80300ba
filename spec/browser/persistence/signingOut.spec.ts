import { expect, test } from './support.js'

for (const [method, kept] of [
  ['release', [{ id: 1 }, { id: 2 }]],
  ['erase', []],
]) {
  test(`after ${method}, nothing of the user's comes back`, async ({ page }) => {
    const found = await page.evaluate(async (method) => {
      await save(rowsOf(1))
      const { store, saved } = await load()
      const edits = new UndoHistory(store)
      const [yes, no] = [Promise.withResolvers(), Promise.withResolvers()]
      store.set(rowsOf(2, 3))
      store.remove(3)
      const late = [
        store.optimistic(
          () => store.add({ id: 'confirmed late' }),
          () => yes.promise,
        ),
        store.optimistic(
          () => store.remove(1),
          () => no.promise,
        ),
      ]
      const leaving = saved[method]()
      const sizeAtOnce = store.size
      const next = await load({ store, name: 'next user' })
      await leaving
      yes.resolve()
      no.reject()
      await Promise.allSettled(late)
      const undone = [edits.undo(), edits.redo()]
      store.add({ id: 'theirs' })
      await saved[method]()
      await next.flush()
      const disks = [await reopen(), await reopen({ name: 'next user' })]
      return { sizeAtOnce, undone, ids: next.ids(), disks }
    }, method)
    expect(found).toEqual({
      sizeAtOnce: 0,
      undone: [false, false],
      ids: ['theirs'],
      disks: [kept, [{ id: 'theirs' }]],
    })
  })
}

test('a database that is opened again during its erase shows no old row, and keeps new ones', async ({
  page,
}) => {
  const found = await page.evaluate(async () => {
    await save(rowsOf('old'))
    const { store, saved } = await load()
    store.add({ id: 'unsaved' })
    await null
    const erased = saved.erase()
    const next = attach({ store })
    const seen = new Set()
    store.subscribe((rows) => rows.forEach(({ id }) => seen.add(id)))
    store.add({ id: 'new' })
    await erased
    await next.flush()
    return { seen: [...seen], ids: next.ids(), disk: await reopen() }
  })
  expect(found).toEqual({ seen: ['new'], ids: ['new'], disk: [{ id: 'new' }] })
})

test('a release that could not save rejects, and saves when it is called again', async ({
  page,
}) => {
  const found = await page.evaluate(async () => {
    const { store, saved } = await load()
    const mend = breakWrites()
    store.add({ id: 1 })
    const failure = await saved.release().catch((error) => error.code)
    mend()
    await saved.release()
    return [failure, store.size, await reopen()]
  })
  expect(found).toEqual(['write-failed', 0, [{ id: 1 }]])
})

test("a persistence that is made before the last one's release gets none of its rows", async ({
  page,
}) => {
  const found = await page.evaluate(async () => {
    await save(rowsOf('second'), { name: 'next user' })
    const { store, saved } = await load()
    store.add({ id: 'first' })
    const next = attach({ store, name: 'next user' })
    await saved.release()
    await next.flush()
    return [next.ids(), await reopen({ name: 'next user' }), await reopen()]
  })
  expect(found).toEqual([['second'], [{ id: 'second' }], [{ id: 'first' }]])
})

test('erase takes the backups too, and works on data that cannot be loaded', async ({ page }) => {
  const found = await page.evaluate(async () => {
    await save(rowsOf(1), { version: 5 })
    await withStores(({ backups }) => backups.add({ version: 5, record: { id: 'secret' } }))
    const tab = await load()
    await tab.saved.erase()
    const { rows, backups, changes } = await dump()
    return [tab.codes(), rows, backups, changes]
  })
  expect(found).toEqual([['newer-version'], [], [], []])
})

test('erase empties other tabs, one that heard nothing too, and they go on saving', async ({
  page,
  openTab,
}) => {
  const other = await openTab()
  await other.evaluate(async () => {
    globalThis.tab = await load()
    globalThis.edits = new UndoHistory(tab.store)
    tab.store.set(rowsOf(1, 2))
    tab.store.remove(2)
    await tab.flush()
    delete globalThis.BroadcastChannel
    globalThis.deaf = await load()
  })
  await page.evaluate(async () => (await load()).saved.erase())
  await expect.poll(() => other.evaluate(() => tab.ids())).toEqual([])
  const found = await other.evaluate(async () => {
    deaf.store.update((row) => ({ ...row, edited: true }))
    await deaf.flush()
    const erased = [edits.undo(), deaf.ids(), await reopen()]
    tab.store.add({ id: 3 })
    return [erased, await tab.flush(), await reopen()]
  })
  expect(found).toEqual([[false, [], []], 'flushed', [{ id: 3 }]])
})

test('signing out is refused inside a transaction, whose undo would bring the rows back', async ({
  page,
}) => {
  const found = await page.evaluate(async () => {
    const { store, saved } = await load({ rows: rowsOf(1) })
    const { release, erase } = saved
    const refusals = transaction(() => [release(), erase()])
    const codes = await Promise.all(refusals.map((each) => each.catch((error) => error.code)))
    const size = store.size
    await batch(erase)
    return [codes, size, store.size, await reopen()]
  })
  expect(found).toEqual([['in-transaction', 'in-transaction'], 1, 0, []])
})
