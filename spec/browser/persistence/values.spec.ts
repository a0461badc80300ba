import { expect, test } from './support.js'

test('a Date, a Map, a Set and $state come back with their types', async ({ page }) => {
  await page.evaluate(() => {
    const value = { at: new Date(5), map: new Map([[1, reactive(['a'])]]), set: new Set([2n]) }
    persisted('value', null).set(reactive(value))
  })
  await page.reload()
  const found = await page.evaluate(() => {
    const { at, map, set } = persisted('value', null).get()
    return [at.getTime(), map.get(1), set.has(2n)]
  })
  expect(found).toEqual([5, ['a'], true])
})

test('a push on a fresh collection over a PersistedStore is saved', async ({ page }) => {
  await page.evaluate(() => new CollectionStore(persisted('trip', [])).push({ city: 'Lima' }))
  await page.reload()
  const items = await page.evaluate(() => new CollectionStore(persisted('trip', [])).get())
  expect(items).toEqual([{ city: 'Lima' }])
})

test('a bound input is saved and followed, and a clear brings the initial value back', async ({
  openTab,
}) => {
  const [typist, reader] = [await openTab(), await openTab()]
  for (const page of [typist, reader]) await page.evaluate(() => showSettings())
  await typist.getByLabel('Name').fill('Ada')
  for (const page of [typist, reader]) await expect(page.getByRole('status')).toHaveText('Ada')

  await reader.evaluate(() => localStorage.clear())
  await expect(typist.getByLabel('Name')).toHaveValue('nobody')
  expect(await typist.evaluate(() => localStorage.length)).toBe(0)
})

test('sessionStorage is kept apart from localStorage', async ({ page }) => {
  await page.evaluate(() => persisted('step', 0, { storage: () => sessionStorage }).set(2))
  await page.reload()
  const found = await page.evaluate(() => [
    persisted('step', 0, { storage: sessionStorage }).get(),
    persisted('step', 0).get(),
  ])
  expect(found).toEqual([2, 0])
})

for (const raw of ['undefined', '{bad']) {
  test(`the text ${raw} gives the initial value, and is reported and kept`, async ({ page }) => {
    const found = await page.evaluate((raw) => {
      localStorage.setItem('count', raw)
      const count = persisted('count', 7)
      return [count.get(), count.errors, localStorage.getItem('count')]
    }, raw)
    expect(found).toEqual([7, [{ code: 'damaged-data', cause: 'SyntaxError', raw }], raw])
  })
}

test('an older tab neither takes nor writes over what a newer tab saved', async ({
  page,
  openTab,
}) => {
  await page.evaluate(() => void (globalThis.older = persisted('name', 'old')))
  const other = await openTab()
  await other.evaluate(() => persisted('name', {}, { version: 1 }).set({ first: 'Ada' }))
  await expect.poll(() => page.evaluate(() => older.errors[0]?.code)).toBe('newer-version')
  const found = await page.evaluate(() => {
    older.update((name) => `${name}er`)
    return [older.get(), persisted('name', {}, { version: 1 }).get()]
  })
  expect(found).toEqual(['older', { first: 'Ada' }])
})

test('with localStorage full, the store works in memory and says so', async ({ page }) => {
  const found = await page.evaluate(() => {
    const note = persisted('note', '')
    note.set('short')
    for (let size = 2 ** 22; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`filler ${size}`, 'x'.repeat(size))
      } catch {
        // The next, smaller piece may fit.
      }
    }
    const long = 'long'.repeat(100)
    note.set(long)
    const full = [note.get(), persisted('note', '').get()]
    localStorage.removeItem(`filler ${2 ** 22}`)
    note.refresh()
    return [full, persisted('note', '').get(), note.errors]
  })
  const long = 'long'.repeat(100)
  expect(found).toEqual([
    [long, 'short'],
    long,
    [{ code: 'write-failed', cause: 'QuotaExceededError' }],
  ])
})
