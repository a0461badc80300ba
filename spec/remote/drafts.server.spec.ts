import { EntityStore } from 'svelte-switchyard/core'
import * as v from 'valibot'
import { failure, outcomeOf, setUp, setUpWithList } from './support.js'

const storeWith = (entries, rows = []) =>
  new EntityStore((row) => row.id, rows, { schema: v.object(entries) })

describe.each([
  ['a UUID', v.pipe(v.string(), v.uuid()), '5e1f0c52-7b1d-4c6e-9a3f-0d2b8e4a6c71'],
  ['a positive integer', v.pipe(v.number(), v.safeInteger(), v.minValue(1)), 7],
])('under a schema whose id is %s', (_, id, savedId) => {
  test('a row is created, and its temporary id works as a foreign key', async () => {
    const store = storeWith({ id })
    const { remote, client } = setUp({ store, api: { create: async () => ({ id: savedId }) } })
    const children = setUp({ client }).remote
    const created = remote.create({})
    const child = children.create({ parentId: store.current[0].id })
    expect(await created).toEqual({ id: savedId })
    expect([store.current, (await child).parentId]).toEqual([[{ id: savedId }], savedId])
  })

  test('a draft that lacks a field is blamed for that field', async () => {
    const { remote } = setUp({ store: storeWith({ id, owner: v.string() }) })
    const error = await outcomeOf(remote.create({}))
    expect(error).toEqual(failure('invalid-row', 'owner'))
    expect(error.cause).toHaveLength(1)
  })
})

test('a draft that is made out of its input leaves what is sent as it was', async () => {
  const { remote, server } = setUp({ draft: (input, id) => Object.assign(input, { id }) })
  outcomeOf(remote.create({ title: 'c' }))
  expect(server.calls('create')).toEqual([[{ title: 'c' }]])
})

test('a write to a row that another resource is creating is told which to use', async () => {
  const { remote, store, server } = await setUpWithList()
  outcomeOf(remote.create({ title: 'c' }))
  const write = setUp({ store, server }).remote.remove(store.current.at(-1).id)
  expect(await outcomeOf(write)).toEqual(failure('invalid-id', 'another resource'))
})
