// Users' browsers hold data in these formats. A fixture is never edited: a new format gets its own.
import { readFileSync } from 'node:fs'
import { expect, test } from './support.js'

const read = (name) => readFileSync(new URL(`formats/${name}`, import.meta.url), 'utf8').trim()

test('format 1 of a value opens, and is what is written', async ({ page }) => {
  const text = read('value-1.txt')
  const found = await page.evaluate((text) => {
    localStorage.setItem('settings', text)
    const value = persisted('settings', null, { version: 2 }).get()
    persisted('copy', null, { version: 2 }).set(value)
    const { pinned, widths } = value
    return [
      { ...value, pinned: pinned.has('inbox'), widths: widths.get('inbox') },
      localStorage.copy,
    ]
  }, text)
  const since = new Date('2024-05-06T07:08:09Z')
  expect(found).toStrictEqual([
    { theme: 'dark', since, pinned: true, widths: 240, note: undefined },
    text,
  ])
})

test('format 1 of a database opens, and is what is written', async ({ page }) => {
  const fixture = JSON.parse(read('entities-1.json'))
  const found = await page.evaluate(async (fixture) => {
    await restore(fixture)
    const rows = await reopen({ version: 2 })
    await save(rows, { name: 'copy', version: 2 })
    return { rows, written: await dump('copy') }
  }, fixture)
  expect(found.rows).toEqual([
    { id: '1', title: 'First' },
    { id: 1, title: 'Second' },
    { id: 'a', title: 'Third' },
  ])
  expect(found.written).toEqual(fixture.contents)
})

test('a parcel and the mark of an erasure open, and are what is written', async ({ page }) => {
  const fixture = JSON.parse(read('entities-1-parcel.json'))
  const found = await page.evaluate(async (fixture) => {
    await restore(fixture)
    const rows = await reopen({ version: 2 })

    const copy = { name: 'copy', version: 2 }
    await save(rowsOf('erased'), copy)
    await (await load(copy)).saved.erase()
    await save(rowsOf('kept', 'gone'), copy)
    const { store, saved } = await load(copy)
    const onlooker = await settled(indexedDB.open('copy'))
    store.add({ id: 'late' })
    store.remove('gone')
    dispatchEvent(new PageTransitionEvent('pagehide'))
    // Asked for now, this reads ahead of the transaction that unpacks the parcel.
    const written = await contentsOf(onlooker)
    saved.destroy()
    return { rows, unpacked: (await dump()).meta, written }
  }, fixture)
  expect(found.rows).toEqual([{ id: 'kept' }, { id: 'late' }])
  expect(found.unpacked).toEqual([['state', { format: 1, version: 2, revision: 5, erasedAt: 3 }]])
  const [state, [, parcel]] = fixture.contents.meta
  const key = ['parcel', ...Array(3).fill(expect.any(Number))]
  expect(found.written).toEqual({ ...fixture.contents, meta: [state, [key, parcel]] })
})
