import { expect, test } from './support.js'

test.describe('migrations', () => {
  test('each row goes through each step, once', async ({ page }) => {
    const found = await page.evaluate(async () => {
      await save(rowsOf('b', 'a'), { version: 1 })
      const step = (n) => (row) => ({ ...row, steps: [...(row.steps ?? []), n] })
      const options = { version: 3, migrations: { 1: step(1), 2: step(2), 3: step(3) } }
      return [await reopen(options), await reopen(options)]
    })
    const rows = ['b', 'a'].map((id) => ({ id, steps: [2, 3] }))
    expect(found).toEqual([rows, rows])
  })

  test('a step may change ids, also to those that other rows had', async ({ page }) => {
    const rows = await page.evaluate(async () => {
      await save([3, 1, 2].map((id) => ({ id, was: id })))
      const next = (row) => ({ ...row, id: { 1: 2, 2: 1, 3: 'c' }[row.id] })
      await reopen({ version: 1, migrations: { 1: next } })
      return reopen({ version: 1 })
    })
    expect(rows).toEqual([
      { id: 'c', was: 3 },
      { id: 2, was: 1 },
      { id: 1, was: 2 },
    ])
  })

  for (const [fault, shown, cause] of [
    ['throws halfway', [1, 3], /no title/],
    ['is missing', [], /no such step/],
    ['returns nothing', [1, 3], /returned nothing/],
    ['gives a row that fails the schema', [1, 3], /fails the schema/],
    ['gives a row that cannot be stored', [1, 3], /cannot be cloned/],
    ['gives two rows one id', [1, 3], /Another row has the id 1/],
  ]) {
    test(`a step that ${fault} leaves the database as it was`, async ({ page }) => {
      const found = await page.evaluate(async (fault) => {
        await save(rowsOf(1, 2, 3))
        const before = await dump()
        const spoil = {
          'throws halfway': () => {
            throw new Error('no title')
          },
          'returns nothing': () => {},
          'gives a row that fails the schema': (row) => ({ ...row, bad: true }),
          'gives a row that cannot be stored': (row) => ({ ...row, run() {} }),
          'gives two rows one id': () => ({ id: 1 }),
        }[fault]
        const step = (row) => (row.id === 2 ? spoil(row) : { ...row, v: 1 })
        const schema = schemaOf((row) => !row.bad)
        const tab = await load({ version: 1, migrations: spoil ? { 1: step } : {}, schema })
        tab.store.add({ id: 'in memory' })
        return {
          outcome: [await tab.flush(), tab.status(), tab.codes(), tab.ids()],
          cause: tab.errors[0].cause.message,
          before,
          after: await dump(),
        }
      }, fault)
      const code = 'migration-failed'
      expect(found.outcome).toEqual([code, 'error', [code], [...shown, 'in memory']])
      expect(found.cause).toMatch(cause)
      expect(found.after).toEqual(found.before)
    })
  }
})

test.describe('what cannot be read', () => {
  for (const [kind, code] of [
    ['a newer version', 'newer-version'],
    ['a newer format', 'newer-version'],
    ['a lost version record', 'damaged-data'],
    ["other code's database", 'damaged-data'],
  ]) {
    test(`${kind} is reported and never written over`, async ({ page }) => {
      const found = await page.evaluate(async (kind) => {
        if (kind === "other code's database") {
          const request = indexedDB.open('todos')
          request.onupgradeneeded = () => request.result.createObjectStore('theirs').put('x', 1)
          await settled(request)
        } else await save(rowsOf(1), { version: kind === 'a newer version' ? 1 : 0 })
        if (kind === 'a newer format') await settled(indexedDB.open('todos', 2))
        if (kind === 'a lost version record') await withStores(({ meta }) => meta.clear())

        const before = await dump()
        const tab = await load()
        tab.store.replaceAll(rowsOf(2))
        const outcome = [await tab.flush(), tab.status(), tab.codes(), tab.ids()]
        return { outcome, before, after: await dump() }
      }, kind)
      expect(found.outcome).toEqual([code, 'error', [code], [2]])
      expect(found.after).toEqual(found.before)
    })
  }

  const damage = [
    { id: 'no record' },
    { id: 'no row', rank: 5, revision: 2, row: 'text' },
    { id: 'other id', rank: 6, revision: 2, row: { id: 'x' } },
    { id: 'refused', rank: 7, revision: 2, row: { id: 'refused', bad: true } },
  ]
  const openDamaged = (page) =>
    page.evaluate(async (damage) => {
      await save(rowsOf('a', 'z'))
      await withStores(({ rows }) => damage.forEach((record) => rows.put(record)))
      globalThis.tab = await load({ schema: schemaOf((row) => !row.bad) })
    }, damage)

  test('bad rows are reported and kept, and the others load and save', async ({ page }) => {
    await openDamaged(page)
    const found = await page.evaluate(async () => {
      tab.store.add({ id: 'new' })
      const outcome = [await tab.flush(), tab.status(), tab.ids()]
      const records = (await dump()).rows.map(([, record]) => record)
      return { outcome, records, errors: tab.errors.map(({ code, raw }) => [code, raw]) }
    })
    expect(found.outcome).toEqual(['flushed', 'saved', ['a', 'z', 'new']])
    expect(found.errors).toEqual(damage.map((record) => ['damaged-data', record]))
    expect(found.records).toEqual(expect.arrayContaining(damage))
  })

  test('a bad row is backed up before a write or a reset takes its place', async ({ page }) => {
    await openDamaged(page)
    const [afterWrites, afterReset] = await page.evaluate(async () => {
      const backedUp = async () => {
        await tab.saved.flush()
        return (await dump()).backups.map(([, { record }]) => record)
      }
      tab.store.set({ id: 'refused' })
      await tab.saved.flush()
      tab.store.set({ id: 'refused', again: true })
      const afterWrites = await backedUp()
      tab.store.reset()
      return [afterWrites, await backedUp()]
    })
    expect(afterWrites).toEqual([damage[3]])
    expect(afterReset).toEqual([damage[3], ...damage.slice(0, 3)])
  })

  test('a damaged record does not hold up a migration', async ({ page }) => {
    const found = await page.evaluate(async () => {
      await save(rowsOf(1))
      await withStores(({ rows }) => rows.put({ id: 2 }))
      const tab = await load({ version: 1, migrations: { 1: (row) => ({ ...row, v: 1 }) } })
      return [tab.status(), tab.codes(), tab.store.current, (await dump()).rows[1]]
    })
    expect(found).toEqual(['saved', ['damaged-data'], [{ id: 1, v: 1 }], [2, { id: 2 }]])
  })
})

test.describe('what cannot be saved', () => {
  test('a row that cannot be stored holds up its own write and no other, until it is mended', async ({
    page,
  }) => {
    const found = await page.evaluate(async () => {
      await save(rowsOf(1))
      const tab = await load()
      tab.store.set([{ id: 1, run() {} }, { id: 2 }])
      await tab.flush()
      tab.store.add({ id: 3 })
      const broken = [await tab.flush(), tab.status(), await reopen()]
      tab.store.set({ id: 1, mended: true })
      const mended = [await tab.flush(), tab.status(), await reopen()]
      return { broken, mended, messages: tab.errors.map((error) => error.message) }
    })
    expect(found).toEqual({
      broken: ['unstorable-value', 'error', [{ id: 1 }, { id: 3 }]],
      mended: ['flushed', 'saved', [{ id: 1, mended: true }, { id: 2 }, { id: 3 }]],
      messages: [expect.stringContaining('row 1 of the database "todos"')],
    })
  })

  test('a failed write is reported once, fails flush, and is tried again', async ({ page }) => {
    const found = await page.evaluate(async () => {
      await save(rowsOf(1))
      const tab = await load()
      const mend = breakWrites()
      tab.store.replaceAll(rowsOf(2))
      await tab.flush()
      tab.store.add({ id: 3 })
      const broken = [await tab.flush(), tab.status(), await reopen()]
      mend()
      await until(() => tab.status() === 'saved')
      return [broken, await reopen(), tab.codes()]
    })
    expect(found).toEqual([
      ['write-failed', 'error', [{ id: 1 }]],
      [{ id: 2 }, { id: 3 }],
      ['write-failed'],
    ])
  })

  test('a deletion of the database is not held up, and the next write saves all', async ({
    page,
  }) => {
    const found = await page.evaluate(async () => {
      const tab = await load()
      tab.store.set(rowsOf('b', 'a'))
      await tab.flush()
      await settled(indexedDB.deleteDatabase('todos'))
      dispatchEvent(new PageTransitionEvent('pageshow'))
      await new Promise((resolve) => setTimeout(resolve, 50))
      const deleted = [tab.status(), tab.codes(), await indexedDB.databases()]
      tab.store.add({ id: 0 })
      return [deleted, await tab.flush(), await reopen()]
    })
    expect(found).toEqual([
      ['error', ['storage-unavailable'], []],
      'flushed',
      [{ id: 'b' }, { id: 'a' }, { id: 0 }],
    ])
  })

  test('after the browser clears site data, flush saves all again', async ({ page, context }) => {
    await page.evaluate(async () => {
      globalThis.tab = await load({ rows: rowsOf(1, 2) })
    })
    const session = await context.newCDPSession(page)
    const { origin } = new URL(page.url())
    await session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'indexeddb' })
    const found = await page.evaluate(async () => {
      await until(() => tab.status() === 'error')
      let outcome = await tab.flush()
      // Chromium refuses a connection that is opened while it is still clearing.
      if (outcome === 'storage-unavailable') outcome = await tab.flush()
      return [outcome, tab.status(), await reopen()]
    })
    expect(found).toEqual(['flushed', 'saved', [{ id: 1 }, { id: 2 }]])
  })

  test('where storage is forbidden, both stores work in memory and say so', async ({
    page,
    serve,
  }) => {
    const middleware = (_request, response, next) => {
      response.setHeader('Content-Security-Policy', 'sandbox allow-scripts')
      response.setHeader('Access-Control-Allow-Origin', '*')
      next()
    }
    await page.goto((await serve('app', { middleware })).url())
    const found = await page.evaluate(async () => {
      const tab = await load()
      tab.store.add({ id: 1 })
      const count = persisted('count', 0)
      count.update((n) => n + 1)
      return [await tab.flush(), tab.codes(), tab.ids(), count.get(), count.errors]
    })
    const code = 'storage-unavailable'
    expect(found).toEqual([code, [code], [1], 1, [{ code, cause: 'SecurityError' }]])
  })
})
