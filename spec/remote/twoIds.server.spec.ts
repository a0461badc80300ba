import { MEMBERSHIP, observe, outcomeOf, setUp, setUpWithList, titlesOf } from './support.js'

async function answerAll(server) {
  while (server.open.length) await server.open[0].answer()
}

describe("a field that is edited under the temporary id and then the server's", () => {
  async function editedUnderBoth(first) {
    const context = await setUpWithList({ ...MEMBERSHIP, refetchAfterWrite: false })
    const { remote, server, store, list } = context
    remote.create({ title: 'c' })
    const creation = server.last('create').handle()
    const draft = store.current.at(-1)
    list.refresh()
    await server.last('list').answer()
    const earlier = remote.update(draft.id, first)
    outcomeOf(remote.update(100, { title: 'later' }))
    return { ...context, creation, draft, earlier, later: server.last('update') }
  }

  test.each([
    ['before', ['later', 'creation']],
    ['after', ['creation', 'later']],
  ])('keeps the later value, saved %s create answers', async (_, order) => {
    const context = await editedUnderBoth({ title: 'earlier', votes: 1 })
    const { server, store } = context
    const { values } = observe(store.get(100))
    for (const request of order) await context[request].answer()
    await answerAll(server)
    const row = { id: 100, title: 'later', votes: 1 }
    expect([store.peek(100), server.rows.get(100)]).toEqual([row, row])
    expect(values.map(({ title }) => title)).not.toContain('earlier')
  })

  test('takes no request for an edit that has nothing left to say', async () => {
    const { server, creation, earlier, later } = await editedUnderBoth({ title: 'earlier' })
    await later.answer()
    await creation.answer()
    expect(server.calls('update')).toEqual([[100, { title: 'later' }]])
    expect(await earlier).toEqual({ id: 100, title: 'later' })
  })

  test('keeps the earlier value if the later is refused', async () => {
    const { server, store, creation, later } = await editedUnderBoth({ title: 'earlier' })
    await creation.answer()
    await later.refuse()
    await answerAll(server)
    expect([store.peek(100).title, server.rows.get(100).title]).toEqual(['earlier', 'earlier'])
  })

  test('goes out in the order of the edits that are still waiting', async () => {
    const { remote, server, creation, draft } = await editedUnderBoth({ votes: 1 })
    remote.update(100, { votes: 2 })
    remote.update(draft.id, { votes: 3 })
    await creation.answer()
    await answerAll(server)
    expect(server.calls('update').map(([, { votes }]) => votes)).toEqual([undefined, 1, 2, 3])
  })
})

describe('a write by the text of an id, before its row has come', () => {
  async function writtenEarly(write) {
    const { remote, server, store } = setUp({ refetchAfterWrite: false })
    Object.assign(server, { isInstant: false, echoes: false })
    const list = remote.list()
    observe(list)
    const written = outcomeOf(write(remote))
    await server.last('list').answer()
    return { remote, server, store, list, written }
  }

  test('shows on the row, and stays when it is accepted', async () => {
    const { remote, server, list, written } = await writtenEarly((remote) =>
      remote.update('1', { title: 'a' }),
    )
    expect([titlesOf(list), remote.row('1').current.row?.title]).toEqual(['adf', 'a'])
    await server.last('update').answerWith(undefined)
    expect([titlesOf(list), (await written).title]).toEqual(['adf', 'a'])
  })

  test('hides the row that it removes, until it is refused', async () => {
    const { server, list } = await writtenEarly((remote) => remote.remove('1'))
    expect(titlesOf(list)).toBe('df')
    await server.last('remove').refuse()
    expect(titlesOf(list)).toBe('bdf')
  })

  test('goes out before a write by the number', async () => {
    const { remote, server } = await writtenEarly((remote) => remote.update('1', { title: 'a' }))
    outcomeOf(remote.update(1, { title: 'c' }))
    expect(server.calls('update')).toHaveLength(1)
    await server.last('update').answerWith(undefined)
    expect(server.calls('update')[1]).toEqual([1, { title: 'c' }])
  })
})
