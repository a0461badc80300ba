import { appendFileSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { openProfile } from './profile.js'
import { expect, test as base } from './support.js'

/** `launch` starts a browser, each time on the same `profile`. */
const test = base.extend({
  async profile({}, use) {
    const folder = mkdtempSync(join(tmpdir(), 'switchyard-profile-'))
    await use(folder)
    rmSync(folder, { recursive: true, maxRetries: 5 })
  },
  async launch({ profile, url }, use) {
    let running
    await use(async () => (running = await openProfile(profile, url)))
    await running?.kill()
  },
})

async function setQuota(page, quotaSize) {
  const session = await page.context().newCDPSession(page)
  const { origin } = new URL(page.url())
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize })
}

const filesIn = (profile, pattern) =>
  readdirSync(profile, { recursive: true })
    .map((name) => join(profile, name))
    .filter((path) => pattern.test(path) && statSync(path).isFile())

const KILLS = 20
const range = (length, make) => Array.from({ length }, (_, index) => make(index))

test(`${KILLS} kills of the browser lose no flushed write and leave no half transaction`, async ({
  launch,
}) => {
  test.setTimeout(600_000)
  let flushed = 0
  for (let kills = 0; ; kills++) {
    const { page, kill } = await launch()
    const found = await page.evaluate(async () => {
      globalThis.tab = await load()
      const rows = tab.store.current.map(({ id, number }) => ({ id, number }))
      return { rows, codes: tab.codes() }
    })
    expect(found.codes).toEqual([])

    if (kills) {
      const last = found.rows[1].number
      expect(last, 'the last transaction found').toBeGreaterThanOrEqual(flushed)
      expect(found.rows).toEqual([
        { id: 1 },
        ...range(10, (index) => ({ id: `counter ${index}`, number: last })),
        ...range(last - 1, (index) => ({ id: index + 2 })),
        { id: `latest ${last}` },
      ])
    }
    if (kills === KILLS) break

    // The kill comes right on a report of a flush, or a little after, with later writes under way.
    const goal = flushed + 10 + ((kills * 7) % 20)
    await new Promise((resolve) => {
      page.on('console', (message) => {
        const [, number] = /^flushed (\d+)$/.exec(message.text()) ?? []
        if (number) flushed = Math.max(flushed, Number(number))
        if (flushed >= goal) resolve()
      })
      page
        .evaluate(() => void writeWithoutEnd(tab, (number) => console.log(`flushed ${number}`)))
        .catch(() => {})
    })
    if (kills % 2) await new Promise((resolve) => setTimeout(resolve, kills))
    await kill()
  }
})

test.describe("after damage to the end of Chromium's write log", () => {
  /** A record's header: a checksum, a length of 100 bytes, and the type of a whole record. */
  const header = [1, 2, 3, 4, 100, 0, 1]

  /** Starts a browser, saves one more row, and kills it. Gives what it found at the start. */
  async function visit(launch, id) {
    const { page, kill } = await launch()
    const found = await page.evaluate(async (id) => {
      const tab = await load()
      const ids = tab.ids()
      tab.store.add({ id })
      return [ids, await tab.flush(), tab.codes()]
    }, id)
    await kill()
    return found
  }

  function appendToLog(profile, bytes) {
    const logs = filesIn(profile, /\.indexeddb\.leveldb.\d+\.log$/)
    test.skip(!logs.length, 'This browser keeps no such log')
    appendFileSync(logs.sort().at(-1), Buffer.from(bytes))
  }

  test('half a record, as a crash leaves it, costs no row later on', async ({
    launch,
    profile,
  }) => {
    test.slow()
    await visit(launch, 1)
    appendToLog(profile, header)
    await visit(launch, 2)
    expect(await visit(launch, 3)).toEqual([[1, 2], 'flushed', []])
  })

  test('a wipe by the browser is reported, and saving goes on', async ({ launch, profile }) => {
    test.slow()
    await visit(launch, 1)
    appendToLog(profile, [...header, ...Array(100).fill(7)])
    expect(await visit(launch, 2)).toEqual([[], 'flushed', ['damaged-data']])
    expect(await visit(launch, 3)).toEqual([[2], 'flushed', []])
  })
})

test('a full quota is reported, and the write is saved once there is room', async ({ launch }) => {
  test.slow()
  const { page } = await launch()
  await setQuota(page, 2_000_000)

  const full = await page.evaluate(async () => {
    globalThis.tab = await load()
    globalThis.bulky = (id) => ({ id, parts: [1, 2, 3, 4].map(() => noise(50_000)) })
    let count = 0
    do tab.store.set([bulky(count), { id: `twin ${count++}` }])
    while ((await tab.flush()) === 'flushed' && count < 100)
    const [{ code, cause }] = tab.errors
    const stored = (await reopen()).length
    return { count, stored, size: tab.store.size, report: [tab.status(), code, cause.name] }
  })
  expect(full.report).toEqual(['error', 'write-failed', 'QuotaExceededError'])
  expect(full.count).toBeGreaterThan(5)
  expect([full.size, full.stored]).toEqual([2 * full.count, 2 * full.count - 2])

  const [inMemory, stored] = await page.evaluate(async () => {
    tab.store.remove([0, 1, 2, 3])
    await until(async () => (await tab.flush()) === 'flushed')
    return [tab.ids(), (await reopen()).map((row) => row.id)]
  })
  expect(stored).toEqual(inMemory)
  expect(stored).toContain(full.count - 1)
})

test('far over the quota, rows still load and can still be removed', async ({ launch }) => {
  test.slow()
  const first = await launch()
  await first.page.evaluate(() => save(rowsOf(1, 2)))
  await first.kill()

  const { page } = await launch()
  await setQuota(page, 1)
  const found = await page.evaluate(async () => {
    const tab = await load()
    tab.store.add({ id: 3 })
    tab.store.remove(1)
    return [await tab.flush(), tab.ids(), await reopen()]
  })
  expect(found).toEqual(['write-failed', [2, 3], [{ id: 2 }]])
})

test('a row whose file is gone from the disk does not hide the others', async ({
  launch,
  profile,
}) => {
  test.slow()
  const first = await launch()
  await first.page.evaluate(() =>
    save([{ id: 1 }, { id: 2, parts: [1, 2, 3, 4].map(() => noise(50_000)) }, { id: 3 }]),
  )
  await first.kill()

  // Chromium keeps a large value in a file of its own, which a disk cleaner may take.
  const files = filesIn(profile, /\.indexeddb\.blob/)
  test.skip(!files.length, 'This browser keeps large values inside the database')
  for (const file of files) rmSync(file)

  const { page } = await launch()
  const found = await page.evaluate(async () => {
    const tab = await load()
    const loaded = [tab.ids(), tab.codes()]
    tab.store.set({ id: 2 })
    return [loaded, await tab.flush(), await reopen()]
  })
  expect(found).toEqual([[[1, 3], ['damaged-data']], 'flushed', [{ id: 1 }, { id: 3 }, { id: 2 }]])
})
