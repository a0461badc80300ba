import { expect, test } from './support.js'

test('a write with a row that cannot be cloned is held back whole, with all that builds on it', async ({
  page,
}) => {
  const found = await page.evaluate(async () => {
    await save(['ann', 'bo', 'cy', 'tmp'].map((id) => ({ id, sum: 100 })))
    const tab = await load()
    const { store } = tab
    const give = (id, sum, extra) =>
      store.update((row) => ({ id, sum: row.sum + sum, ...extra }), id)
    const onDisk = async () => [await tab.flush(), (await reopen()).map((r) => r.id + r.sum).join()]

    store.transaction(() => [give('ann', -50), give('bo', 50, { run() {} })])
    store.transaction(() => [give('ann', -10), give('cy', 10)])
    store.update((row) => ({ ...row, id: 'real', run() {} }), 'tmp')
    store.add({ id: 'apart', sum: 1 })
    const held = await onDisk()
    give('bo', 0)
    const half = await onDisk()
    give('real', 0)
    return [held, half, await onDisk()]
  })
  expect(found).toEqual([
    ['unstorable-value', 'ann100,bo100,cy100,tmp100,apart1'],
    ['unstorable-value', 'ann40,bo150,cy110,tmp100,apart1'],
    ['flushed', 'ann40,bo150,cy110,real100,apart1'],
  ])
})

test('a replaceAll that cannot be saved drops no saved row, before the load either', async ({
  page,
}) => {
  const found = await page.evaluate(async () => {
    await save(rowsOf(1, 2))
    const tab = attach()
    tab.store.replaceAll([{ id: 3, run() {} }])
    const held = [await tab.flush(), await reopen()]
    tab.store.set({ id: 3 })
    return [held, await tab.flush(), await reopen()]
  })
  expect(found).toEqual([['unstorable-value', [{ id: 1 }, { id: 2 }]], 'flushed', [{ id: 3 }]])
})

test('a row that would not come back as it is never counts as saved', async ({ page }) => {
  const found = await page.evaluate(async () => {
    const schemaFrom = (convert) => ({
      '~standard': { validate: (row) => ({ value: { ...row, v: convert(row.v) } }) },
    })
    const preparing = (convert) =>
      new (class extends EntityStore {
        prepare(row) {
          return { ...row, v: convert(row.v) }
        }
      })((row) => row.id)
    const cases = {
      date: { schema: schemaFrom((text) => new Date(text.trim())) },
      cents: { schema: schemaFrom((v) => v * 100) },
      prepared: { store: preparing((v) => v * 100) },
      lenient: { schema: schemaFrom((v) => new Date(v)) },
      stamped: { store: preparing(() => Date.now()) },
    }
    console.warn = () => {}
    const found = {}
    for (const [name, options] of Object.entries(cases)) {
      const tab = await load({ name, ...options })
      tab.store.add({ id: 1, v: '2024', file: new Blob(['x']) })
      const outcome = await tab.flush()
      const remedy = tab.errors.map(({ message }) => message.includes('accept their own output'))
      found[name] = [outcome, tab.status(), remedy, (await dump(name)).rows.length]
    }
    return found
  })
  const [refused, saved] = [
    ['unstorable-value', 'error', [true], 0],
    ['flushed', 'saved', [], 1],
  ]
  expect(found).toEqual({
    date: refused,
    cents: refused,
    prepared: refused,
    lenient: saved,
    stamped: saved,
  })
})

test('a row whose id would not be stored never counts as saved', async ({ page }) => {
  const found = await page.evaluate(async () => {
    class Row {
      key = 1
      get id() {
        return this.key
      }
    }
    const tab = await load()
    tab.store.set(new Row())
    return [await tab.flush(), tab.status()]
  })
  expect(found).toEqual(['unstorable-value', 'error'])
})

test('received rows are saved, underneath the edits that are not', async ({ page }) => {
  const found = await page.evaluate(async () => {
    const tab = await load()
    tab.store.receive([{ id: 1, a: 0, b: 0 }, { id: 2 }])
    const { promise, resolve } = Promise.withResolvers()
    const edit = () => tab.store.update((row) => ({ ...row, a: 1 }), 1)
    const write = tab.store.optimistic(edit, () => promise, { merge: 'fields' })
    tab.store.receive({ id: 1, a: 0, b: 2 }, { replace: true })
    const pending = [await tab.flush(), await reopen()]
    resolve()
    await write
    return [pending, [await tab.flush(), await reopen()]]
  })
  expect(found).toEqual([
    ['flushed', [{ id: 1, a: 0, b: 2 }]],
    ['flushed', [{ id: 1, a: 1, b: 2 }]],
  ])
})

test("another app's database is not taken for a newer one, at any version", async ({ page }) => {
  const found = await page.evaluate(async () => {
    const request = indexedDB.open('todos', 10)
    request.onupgradeneeded = () => request.result.createObjectStore('theirs').put('x', 1)
    await settled(request)
    const tab = await load()
    const erased = await tab.saved.erase().catch((error) => error.code)
    return [tab.codes(), tab.errors[0].message, erased, await dump()]
  })
  const remedy = expect.stringContaining('another name')
  expect(found).toEqual([['damaged-data'], remedy, 'damaged-data', { theirs: [[1, 'x']] }])
})

test.describe('as the page closes', () => {
  test('writes from pagehide listeners, and from just before, survive a reload', async ({
    page,
  }) => {
    const visits = [['late'], ['early', 'beforeunload'], ['beforeunload'], ['late'], ['early'], []]
    const expected = []
    for (const [visit, moments] of visits.entries()) {
      const reloaded = page.waitForEvent('load')
      const ids = await page.evaluate(
        async ([visit, moments]) => {
          const writeAt = (moment, type) =>
            moments.includes(moment) &&
            addEventListener(type, () => tab.store.add({ id: `${moment} ${visit}` }))
          const tab = attach()
          writeAt('early', 'pagehide')
          await tab.saved.ready
          writeAt('late', 'pagehide')
          writeAt('beforeunload', 'beforeunload')
          setTimeout(() => location.reload())
          return tab.ids()
        },
        [visit, moments],
      )
      expect(ids.toSorted()).toEqual(expected.toSorted())
      expected.push(...moments.map((moment) => `${moment} ${visit}`))
      await reloaded
    }
  })

  test('a write that finds the database gone does not hang the page', async ({ page }) => {
    const found = await page.evaluate(async () => {
      const tab = await load()
      await settled(indexedDB.deleteDatabase('todos'))
      tab.store.add({ id: 1 })
      dispatchEvent(new PageTransitionEvent('pagehide'))
      return [await tab.flush(), await reopen()]
    })
    expect(found).toEqual(['flushed', [{ id: 1 }]])
  })

  test('they reach other tabs, and write over neither an upgrade nor an erasure', async ({
    page,
  }) => {
    const found = await page.evaluate(async () => {
      delete globalThis.BroadcastChannel
      const names = ['followed', 'upgraded', 'erased']
      const closing = await Promise.all(names.map((name) => load({ name, rows: rowsOf(1) })))
      const follower = await load({ name: 'followed' })
      const upgrade = { name: 'upgraded', version: 1, migrations: { 1: (row) => row } }
      await reopen(upgrade)
      await (await load({ name: 'erased' })).saved.erase()

      for (const { store } of closing) store.add({ id: 2 })
      dispatchEvent(new PageTransitionEvent('pagehide'))
      await follower.flush()
      return {
        followed: follower.ids(),
        upgraded: await reopen(upgrade),
        backups: (await dump('upgraded')).backups.map(([, { record }]) => record.row),
        erased: await reopen({ name: 'erased' }),
        left: (await dump('erased')).meta.map(([key]) => key),
      }
    })
    expect(found).toEqual({
      followed: [1, 2],
      upgraded: [{ id: 1 }],
      backups: [{ id: 2 }],
      erased: [],
      left: ['state'],
    })
  })
})
