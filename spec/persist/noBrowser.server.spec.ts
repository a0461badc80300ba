import { jest } from '@jest/globals'
import { EntityPersistence, EntityStore } from 'svelte-switchyard/core'
import { codeOf, MemoryStorage, persisted } from './support.js'

afterEach(() => {
  jest.restoreAllMocks()
  delete globalThis.localStorage
})

describe('a PersistedStore on a server', () => {
  it('shares nothing with another render, even where there is a global localStorage', () => {
    const shared = (globalThis.localStorage = new MemoryStorage())
    for (const options of [{}, { storage: null }, { storage: () => localStorage }]) {
      const first = persisted('nobody', options)
      first.set('Ada')
      const second = persisted('nobody', options)
      expect([first.get(), second.get(), first.errors]).toEqual(['Ada', 'nobody', []])
    }
    expect(shared.items.size).toBe(0)
  })

  it('uses a storage that it is handed', () => {
    const storage = new MemoryStorage()
    persisted(0, { storage }).set(1)
    expect(persisted(0, { storage }).get()).toBe(1)
  })
})

describe('an EntityPersistence with no IndexedDB', () => {
  const todosOf = () => new EntityStore((row) => row.id, [{ id: 1 }])

  it('becomes ready with no noise and no timer, and flush does not claim success', async () => {
    const spies = [jest.spyOn(console, 'error'), jest.spyOn(globalThis, 'setTimeout')]
    const todos = todosOf()
    const saved = new EntityPersistence(todos, { name: 'todos' })
    expect(saved.current).toEqual({ status: 'loading' })
    await saved.ready
    todos.add({ id: 2 })
    await expect(saved.flush()).rejects.toMatchObject({ code: 'storage-unavailable' })
    expect([saved.current.status, todos.size]).toEqual(['error', 2])
    for (const spy of spies) expect(spy).not.toHaveBeenCalled()
  })

  it('stays loading, as in the first render of a browser, so a page shows no alert', async () => {
    const todos = todosOf()
    const saved = new EntityPersistence(todos, { name: 'todos' })
    await saved.ready
    todos.add({ id: 2 })
    await new Promise((resolve) => setTimeout(resolve))
    expect(saved.current).toEqual({ status: 'loading' })
  })

  it('can still be erased, which empties its store', async () => {
    const todos = todosOf()
    await new EntityPersistence(todos, { name: 'todos' }).erase()
    expect(todos.size).toBe(0)
  })

  it('tells an onError that asks', async () => {
    const onError = jest.fn()
    await new EntityPersistence(todosOf(), { name: 'todos', onError }).ready
    expect(onError.mock.calls.map(([error]) => error.code)).toEqual(['storage-unavailable'])
  })

  it.each([
    ['no options', () => new EntityPersistence(todosOf())],
    ['an empty name', () => new EntityPersistence(todosOf(), { name: '' })],
    ['a bad version', () => new EntityPersistence(todosOf(), { name: 'a', version: NaN })],
    ['a query for its store', () => new EntityPersistence(todosOf().get(), { name: 'a' })],
  ])('refuses %s', (_, create) => expect(codeOf(create)).toBe('invalid-argument'))
})
