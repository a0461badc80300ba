import { expect, test } from './support.js'

const saved = [{ id: 'b' }, { id: 'a', by: 'user' }]

/** Runs each case on a database of its own, and gives the rows in memory and on disk. */
const outcomes = (page, cases) =>
  page.evaluate(
    async ([saved, cases]) => {
      const found = {}
      for (const [name, source] of Object.entries(cases)) {
        await save(saved, { name })
        const store = new EntityStore((row) => row.id)
        const edits = new UndoHistory(store)
        let tab
        const open = () => (tab = attach({ store, name })).saved.ready
        await (0, eval)(source)({ store, edits, open })
        found[name] = [await tab.flush(), store.current, await reopen({ name })]
      }
      return found
    },
    [saved, Object.fromEntries(Object.entries(cases).map(([name, run]) => [name, `${run}`]))],
  )

const each = (cases, rows) =>
  Object.fromEntries(Object.keys(cases).map((name) => [name, ['flushed', rows, rows]]))

test('add before the load never replaces a saved row', async ({ page }) => {
  const cases = {
    'if it is missing': ({ store, open }) => {
      open()
      if (!store.has('a')) store.add({ id: 'a' })
    },
    'before the persistence is made': ({ store, open }) => {
      store.add({ id: 'a' })
      open()
    },
    'and then updated': ({ store, open }) => {
      open()
      store.add({ id: 'a' })
      store.update((row) => ({ ...row, opened: 1 }), 'a')
    },
    optimistically: ({ store, open }) => {
      const ready = open()
      return store.optimistic(
        () => store.add({ id: 'a' }),
        () => ready,
      )
    },
    'and undone and redone after it': async ({ store, edits, open }) => {
      store.add({ id: 'a' })
      await open()
      edits.undo()
      edits.redo()
    },
  }
  expect(await outcomes(page, cases)).toEqual(each(cases, saved))
})

test('add before the load stands once the app has removed the saved row', async ({ page }) => {
  const cases = {
    removed: ({ store, open }) => {
      open()
      store.remove('a')
      store.add({ id: 'a' })
    },
    received: ({ store, open }) => {
      open()
      store.add({ id: 'a' })
      store.receive({ id: 'a' })
    },
  }
  expect(await outcomes(page, cases)).toEqual(each(cases, [{ id: 'b' }, { id: 'a' }]))
})

test('undoing a write that was made before the load brings the saved rows back', async ({
  page,
}) => {
  const cases = {
    'after the load': async ({ store, edits, open }) => {
      const ready = open()
      store.set({ id: 'a' })
      await ready
      edits.undo()
    },
    'before the load': ({ store, edits, open }) => {
      open()
      store.set({ id: 'a' })
      edits.undo()
    },
    'a confirmed one': async ({ store, edits, open }) => {
      const ready = open()
      await store.optimistic(
        () => store.set({ id: 'a' }),
        () => ready,
      )
      edits.undo()
    },
    'a replaceAll, after the load': async ({ store, edits, open }) => {
      const ready = open()
      store.replaceAll([{ id: 'x' }])
      await ready
      edits.undo()
    },
    'a replaceAll, before the load': ({ store, edits, open }) => {
      open()
      store.replaceAll([{ id: 'x' }])
      edits.undo()
    },
  }
  expect(await outcomes(page, cases)).toEqual(each(cases, saved))
})

test('an added row that has been saved is an ordinary one to the next persistence', async ({
  page,
}) => {
  const rows = await page.evaluate(async () => {
    const { store, saved } = attach()
    store.add({ id: 1 })
    await saved.flush()
    saved.destroy()
    store.update((row) => ({ ...row, edited: true }), 1)
    await (await load({ store })).flush()
    return reopen()
  })
  expect(rows).toEqual([{ id: 1, edited: true }])
})
