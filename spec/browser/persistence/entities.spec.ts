import { expect, test } from './support.js'

test.describe('saving', () => {
  test('rows come back after a reload in insertion order, with their types', async ({ page }) => {
    const ids = ['b', 10, '10', '__proto__', 0, '', -1.5, 'a']
    await page.evaluate(async (ids) => {
      const values = { due: new Date(5), tags: new Set(['x']), marks: new Map([[1, 2n]]) }
      await save(ids.map((id) => ({ id, ...values })))
    }, ids)
    await page.reload()
    const found = await page.evaluate(async () => {
      const tab = await load()
      const { due, tags, marks } = tab.store.peek(0)
      return [tab.ids(), due.getTime(), tags.has('x'), marks.get(1) === 2n]
    })
    expect(found).toEqual([ids, 5, true, true])
  })

  test('$state rows are stored as plain data, nested ones too', async ({ page }) => {
    const rows = await page.evaluate(async () => {
      await save([reactive({ id: 1, tags: ['a'] }), { id: 2, in: new Map([[1, reactive([7])]]) }])
      const [first, second] = await reopen()
      return [first, second.in.get(1)]
    })
    expect(rows).toEqual([{ id: 1, tags: ['a'] }, [7]])
  })

  test('the status goes from loading to saved, and through saving for a write', async ({
    page,
  }) => {
    const statuses = await page.evaluate(async () => {
      const { store, saved } = attach()
      const seen = []
      saved.subscribe((value) => seen.push(value))
      await saved.ready
      store.add({ id: 1 })
      seen.push('added')
      await saved.flush()
      return seen
    })
    expect(statuses).toEqual([
      { status: 'loading' },
      { status: 'saved' },
      { status: 'saving' },
      'added',
      { status: 'saved' },
    ])
  })

  test('a store transaction is one database transaction of only its rows', async ({ page }) => {
    const writes = await page.evaluate(async () => {
      await save(rowsOf(1, 2, 3, 4))
      const writes = watchWrites()
      const { store, saved } = await load()
      store.transaction(() => {
        store.update((row) => ({ ...row, done: true }), 2)
        store.remove(3)
      })
      await saved.flush()
      store.replaceAll([...store.current, { id: 5 }])
      await saved.flush()
      return writes()
    })
    expect(writes).toEqual([['put 2', 'delete 3'], ['put 5']])
  })

  test('flush waits for a write that is made while another is on its way', async ({ page }) => {
    const keys = await page.evaluate(async () => {
      const { store, saved } = await load()
      const { commit } = IDBTransaction.prototype
      const flushed = new Promise((resolve) => {
        IDBTransaction.prototype.commit = function () {
          IDBTransaction.prototype.commit = commit
          store.add({ id: 2 })
          resolve(saved.flush())
        }
      })
      store.add({ id: 1 })
      await flushed
      return withStores(({ rows }) => settled(rows.getAllKeys()))
    })
    expect(keys).toEqual([1, 2])
  })

  test('a re-keyed row and an undone removal keep their places', async ({ page }) => {
    const rows = await page.evaluate(async () => {
      await save(rowsOf('c', 'tmp', 'a'))
      const { store, saved } = await load()
      const edits = new UndoHistory(store)
      store.update(() => ({ id: 7 }), 'tmp')
      store.remove('c')
      await saved.flush()
      edits.undo()
      await saved.flush()
      return reopen()
    })
    expect(rows).toEqual([{ id: 'c' }, { id: 7 }, { id: 'a' }])
  })

  test('an optimistic write is stored only once it is confirmed', async ({ page }) => {
    const stored = await page.evaluate(async () => {
      await save(rowsOf(1, 2))
      const { store, saved } = await load()
      const look = () => saved.flush().then(() => reopen())
      const [yes, no] = [Promise.withResolvers(), Promise.withResolvers()]
      const kept = store.optimistic(
        () => store.set({ id: 1, v: 'kept' }),
        () => yes.promise,
      )
      const dropped = store.optimistic(
        () => store.remove(2),
        () => no.promise,
      )
      store.add({ id: 3 })
      const pending = await look()
      yes.resolve()
      no.reject()
      await Promise.allSettled([kept, dropped])
      return [pending, await look()]
    })
    expect(stored).toEqual([
      [{ id: 1 }, { id: 2 }, { id: 3 }],
      [{ id: 1, v: 'kept' }, { id: 2 }, { id: 3 }],
    ])
  })

  test('destroy saves what came before it and nothing after', async ({ page }) => {
    const found = await page.evaluate(async () => {
      await save(rowsOf(1))
      const loaded = await load()
      loaded.store.add({ id: 2 })
      loaded.saved.destroy()
      loaded.store.reset()
      const outcome = await loaded.flush()

      const loading = attach()
      loading.store.add({ id: 0 })
      loading.saved.destroy()
      await loading.flush()
      return { outcome, untouched: loading.ids(), rows: await reopen() }
    })
    expect(found).toEqual({
      outcome: 'flushed',
      untouched: [0],
      rows: [{ id: 1 }, { id: 2 }, { id: 0 }],
    })
  })

  test('destroy before the load leaves the order of the store alone', async ({ page }) => {
    const ids = await page.evaluate(async () => {
      await save(rowsOf('a', 'b', 'c'))
      const tab = attach()
      tab.store.set(rowsOf('x', 'a'))
      tab.saved.destroy()
      await tab.flush()
      tab.store.add({ id: 'y' })
      return tab.ids()
    })
    expect(ids).toEqual(['x', 'a', 'y'])
  })

  test('destroy leaves no listener and no connection', async ({ page }) => {
    const left = await page.evaluate(async () => {
      let open = 0
      const count = (owner, method, step) => {
        const original = owner[method]
        owner[method] = function (...args) {
          open += step
          return original.apply(this, args)
        }
      }
      for (const target of [window, document]) {
        count(target, 'addEventListener', 1)
        count(target, 'removeEventListener', -1)
      }
      count(IDBFactory.prototype, 'open', 1)
      count(IDBDatabase.prototype, 'close', -1)
      const { saved } = await load()
      await saved.flush()
      const before = open
      saved.destroy()
      await saved.flush()
      return { before, after: open }
    })
    expect(left.before).toBeGreaterThan(0)
    expect(left.after).toBe(0)
  })
})

test.describe('loading', () => {
  test('saved rows pass through prepare, and arrive as one write from storage', async ({
    page,
  }) => {
    const found = await page.evaluate(async () => {
      await save(rowsOf(1, 2))
      class Marked extends EntityStore {
        prepare(row) {
          return { ...row, marked: true }
        }
      }
      const store = new Marked((row) => row.id)
      const edits = new UndoHistory(store)
      const heard = []
      store.onChange((changes, origin) => heard.push([changes.length, origin]))
      await load({ store })
      return [store.peek(2), heard, edits.current.canUndo]
    })
    expect(found).toEqual([{ id: 2, marked: true }, [[2, 'storage']], false])
  })

  test('initial rows fill a new database, and never come back after that', async ({ page }) => {
    const visits = await page.evaluate(async () => {
      const rows = rowsOf('z', 'y', 'x')
      const { store, saved } = await load({ rows })
      const first = await reopen()
      store.remove('y')
      store.set({ id: 'z', edited: true })
      await saved.flush()
      const second = await reopen({ rows })
      store.reset()
      await saved.flush()
      return [first, second, await reopen({ rows })]
    })
    expect(visits).toEqual([
      [{ id: 'z' }, { id: 'y' }, { id: 'x' }],
      [{ id: 'z', edited: true }, { id: 'x' }],
      [],
    ])
  })

  const a = { id: 'a' }
  const b = { id: 'b' }
  const early = { id: 'a', early: true }
  for (const [name, method, argument, expected] of [
    ['a new row goes behind the saved ones', 'add', { id: 0 }, [b, a, { id: 0 }]],
    ['a write to a saved id wins, in that place', 'set', [{ id: 0 }, early], [b, early, { id: 0 }]],
    ['a removal takes the saved row', 'remove', 'b', [a]],
    ['reset takes all saved rows', 'reset', undefined, []],
    ['replaceAll leaves only its rows, in its order', 'replaceAll', [{ id: 0 }, a], [{ id: 0 }, a]],
  ]) {
    test(`before the load, ${name}`, async ({ page }) => {
      const found = await page.evaluate(
        async ([method, argument]) => {
          await save(rowsOf('b', 'a'))
          const { store, saved } = attach()
          store[method](argument)
          await saved.flush()
          return [store.current, await reopen()]
        },
        [method, argument],
      )
      expect(found).toEqual([expected, expected])
    })
  }

  test('before the load, replaceAll keeps an initial row that it names', async ({ page }) => {
    const rows = await page.evaluate(async () => {
      await save(rowsOf('saved'))
      const { store, saved } = attach({ rows: rowsOf('kept', 'dropped') })
      store.replaceAll([store.peek('kept')])
      await saved.flush()
      return reopen()
    })
    expect(rows).toEqual([{ id: 'kept' }])
  })

  test('a watched page of rows is right after early writes have moved', async ({ page }) => {
    const ids = await page.evaluate(async () => {
      await save(rowsOf('b', 'a'))
      const { store, saved } = attach()
      let ids
      store.query({ limit: 3 }).ids.subscribe((value) => (ids = value))
      store.set(rowsOf('x', 'y', 'a', 'z', 'b'))
      await saved.ready
      return ids
    })
    expect(ids).toEqual(['b', 'a', 'x'])
  })

  test('undo and redo of writes made before the load keep rows behind the saved ones', async ({
    page,
  }) => {
    const found = await page.evaluate(async () => {
      await save(rowsOf('a', 'b', 'c'))
      const tab = attach()
      const edits = new UndoHistory(tab.store)
      tab.store.set(rowsOf('x', 'y'))
      tab.store.set({ id: 'x', edited: true })
      tab.store.remove('y')
      tab.store.add({ id: 'z' })
      edits.undo()
      await tab.saved.ready
      edits.redo()
      const redone = tab.ids()
      for (let count = 0; count < 3; count++) edits.undo()
      await tab.flush()
      return [redone, tab.ids(), (await reopen()).map((row) => row.id)].map((ids) => ids.join(''))
    })
    expect(found).toEqual(['abcxz', 'abcxy', 'abcxy'])
  })

  test('rows written before persistence was attached are saved too', async ({ page }) => {
    const rows = await page.evaluate(async () => {
      await save(rowsOf('saved'))
      const store = new EntityStore((row) => row.id, rowsOf('initial'))
      store.add({ id: 'added' })
      await load({ store })
      return reopen()
    })
    expect(rows).toEqual([{ id: 'saved' }, { id: 'added' }])
  })

  test('an optimistic write made before the load rolls back to the saved row', async ({ page }) => {
    const found = await page.evaluate(async () => {
      await save(rowsOf('b', 'a'))
      const { store, saved } = attach()
      const { promise, reject } = Promise.withResolvers()
      const write = store.optimistic(
        () => store.set([{ id: 0 }, { id: 'a', early: true }]),
        () => promise,
      )
      await saved.ready
      const pending = store.current
      reject()
      await write.catch(() => {})
      return [pending, store.current]
    })
    expect(found).toEqual([
      [b, early, { id: 0 }],
      [b, a],
    ])
  })

  test('a subscriber that writes or throws at the load does not upset it', async ({
    page,
    errors,
  }) => {
    errors.allow(/from a subscriber/)
    const found = await page.evaluate(async () => {
      await save(rowsOf(1))
      const tab = attach()
      tab.store.get(1).subscribe((row) => {
        if (!row) return
        tab.store.add({ id: 2 })
        throw new Error('from a subscriber')
      })
      return [await tab.flush(), await reopen()]
    })
    expect(found).toEqual(['flushed', [{ id: 1 }, { id: 2 }]])
    await expect.poll(() => errors.seen).toHaveLength(1)
  })
})
