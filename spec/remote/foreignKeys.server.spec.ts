import { onlineManager } from '@tanstack/query-core'
import { FakeServer } from './FakeServer.js'
import { failure, observe, outcomeOf, settle, setUp, setUpWithList, titlesOf } from './support.js'

/** Issues, and their notes on the same client, with an issue that is being created. */
async function setUpWithDraft(options) {
  const issues = await setUpWithList(options)
  const notes = setUp({ client: issues.client, server: new FakeServer([{ id: 1, title: 'n' }]) })
  await notes.remote.list().ensure()
  const created = outcomeOf(issues.remote.create({ title: 'new' }))
  return { issues, notes, created, draftId: issues.store.current.at(-1).id }
}

describe('a write that holds the temporary id of another row', () => {
  test.each([
    ['a field', (id) => ({ issueId: id })],
    ['a list', (id) => ({ issueIds: [2, id] })],
    ['a nested object', (id) => ({ links: [{ to: id }] })],
    ['a key', (id) => ({ amounts: { [id]: 2 }, links: { [id]: id } })],
    ['text from a URL', (id) => ({ issueId: String(id) })],
  ])("shows at once, and then goes out with the server's id in %s", async (_, fieldsOf) => {
    const { issues, notes, draftId } = await setUpWithDraft()
    const writes = [
      notes.remote.create(fieldsOf(draftId)),
      notes.remote.update(1, fieldsOf(draftId)),
    ]
    await settle()
    expect(notes.store.current).toMatchObject([fieldsOf(draftId), fieldsOf(draftId)])
    expect([notes.server.log.length, notes.remote.pending.current]).toEqual([1, 2])

    await issues.server.last('create').answer()
    await Promise.all(writes)
    expect([...notes.server.rows.values()]).toMatchObject([fieldsOf(100), fieldsOf(100)])
    expect(notes.store.current).toEqual([...notes.server.rows.values()])
  })

  test('has it replaced in a set and in a map', async () => {
    const { issues, notes, draftId } = await setUpWithDraft()
    const inputOf = (id) => ({ set: new Set([1, id]), map: new Map().set(id, id).set('a', id) })
    notes.remote.create(inputOf(draftId))
    await issues.server.last('create').answer()
    expect(notes.server.calls('create')).toEqual([[inputOf(100)]])
  })

  test('has a temporary id that is text replaced by a number', async () => {
    const { issues, notes, draftId } = await setUpWithDraft({ server: new FakeServer() })
    await issues.server.last('create').answer()
    await notes.remote.create({ issueId: draftId })
    expect([typeof draftId, notes.server.calls('create')]).toEqual(['string', [[{ issueId: 100 }]]])
  })

  test("shows the server's id after an update that is answered with nothing", async () => {
    const { issues, notes, draftId } = await setUpWithDraft()
    notes.server.echoes = false
    notes.remote.update(1, { issueId: draftId })
    await issues.server.last('create').answer()
    expect(notes.store.peek(1).issueId).toBe(100)
  })

  test('may be to that same row', async () => {
    const { issues, draftId } = await setUpWithDraft()
    outcomeOf(issues.remote.update(draftId, { id: draftId, threadId: draftId }))
    await issues.server.last('create').answer()
    expect(issues.server.calls('update')).toEqual([[100, { threadId: 100 }]])
  })

  test.each([
    ['is refused', ({ server }) => server.last('create').refuse()],
    ['is cleared', ({ remote }) => remote.clear()],
  ])('is taken back and never sent if that row %s', async (_, end) => {
    const { issues, notes, draftId } = await setUpWithDraft()
    const early = outcomeOf(notes.remote.create({ issueId: draftId }))
    await end(issues)
    const late = outcomeOf(notes.remote.update(1, { issueId: draftId }))
    const refusal = failure('invalid-id', draftId)
    expect([await early, await late]).toEqual([refusal, refusal])
    expect([notes.store.current, notes.server.log.length]).toEqual([[{ id: 1, title: 'n' }], 1])
  })

  test('is not sent once its own resource is cleared', async () => {
    const { issues, notes, draftId } = await setUpWithDraft()
    const note = outcomeOf(notes.remote.create({ issueId: draftId }))
    notes.remote.clear()
    await issues.server.last('create').answer()
    expect([await note, notes.server.calls('create')]).toEqual([failure('cleared'), []])
  })

  test('keeps a tree that was made offline whole', async () => {
    const { remote, server, store } = setUp()
    await remote.list().ensure()
    onlineManager.setOnline(false)
    const writes = ['x', 'y', 'z'].map((title) =>
      remote.create({ title, parentId: store.current.at(-1).id }),
    )
    onlineManager.setOnline(true)
    await Promise.all(writes)
    expect(server.calls('create').map(([{ parentId }]) => parentId)).toEqual([3, 100, 101])
  })
})

describe('a list whose filter holds a temporary id', () => {
  test("waits for that row, and asks with the server's id", async () => {
    const { issues, notes, draftId } = await setUpWithDraft()
    const list = notes.remote.list({ issueId: String(draftId) })
    observe(list)
    await settle()
    expect(list.current.status).toBe('loading')
    await issues.server.last('create').answer()
    expect(notes.server.calls('list').slice(1)).toEqual([[{ issueId: '100' }, undefined]])
    expect(list.current.status).toBe('ready')
  })

  test("shows the same written rows as one that holds the server's id", async () => {
    const { issues, draftId } = await setUpWithDraft()
    const server = new FakeServer([{ id: 1, title: 'a', issueId: 100 }])
    const matches = (row, { issueId }) => row.issueId === issueId
    const { remote } = setUp({ client: issues.client, server, matches, refetchAfterWrite: false })
    const lists = [draftId, 100].map((issueId) => remote.list({ issueId }))
    const seen = lists.map((list) => observe(list).values)
    const titles = () => seen.map((values) => titlesOf({ current: values.at(-1) }))
    await settle()
    server.isInstant = false
    outcomeOf(remote.create({ title: 'b', issueId: draftId }))
    await issues.server.last('create').answer()
    await server.last('list').answer()
    expect(titles()).toEqual(['ab', 'ab'])

    await server.last('create').answer()
    remote.update(1, { title: 'c' })
    await server.last('update').answer()
    expect(titles()).toEqual(['cb', 'cb'])
  })

  test('fails if that row is refused', async () => {
    const { issues, notes, draftId } = await setUpWithDraft()
    const ensured = outcomeOf(notes.remote.list({ issueId: draftId }).ensure())
    await issues.server.last('create').refuse()
    expect([await ensured, notes.server.log.length]).toEqual([failure('invalid-id', draftId), 1])
  })
})
