import { MEMBERSHIP, observe, settle, setUp, setUpWithList, titlesOf } from './support.js'

/** A resource with a list on screen, and another on the same store and server. */
async function setUpTwo() {
  const first = await setUpWithList({ ...MEMBERSHIP, filter: { state: 'open' } })
  const { store, server } = first
  return { ...first, other: setUp({ store, server, ...MEMBERSHIP }).remote }
}

describe('of two resources on one store', () => {
  test("one's slow answer undoes neither an edit nor a removal of the other", async () => {
    const { list, server, other } = await setUpTwo()
    list.refresh()
    const slow = server.last('list').handle()
    server.isInstant = true
    await Promise.all([other.update(1, { title: 'a' }), other.remove(2)])
    other.destroy()
    await slow.answer()
    expect(titlesOf(list)).toBe('af')
  })

  test("one's list keeps what the other has saved, however often that one fetches", async () => {
    const { list, server, other } = await setUpTwo()
    server.isInstant = true
    observe(other.list())
    await other.create({ title: 'c', state: 'open' })
    await other.update(1, { state: 'closed' })
    await settle()
    other.receive({ id: 3, title: 'g', state: 'open' })
    expect(titlesOf(list)).toBe('cdg')
  })

  test("one knows the other's temporary ids", async () => {
    const { remote, server, store, other } = await setUpTwo()
    other.create({ title: 'c', state: 'open' })
    const draft = store.current.at(-1)
    await server.last('create').answer()
    expect(remote.keyOf(store.peek(100))).toBe(draft.id)
    server.isInstant = true
    await remote.update(draft.id, { title: 'e' })
    expect(server.calls('update')).toEqual([[100, { title: 'e' }]])
  })
})
