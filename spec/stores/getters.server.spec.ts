import { jest } from '@jest/globals'
import { EntityStore } from 'svelte-switchyard/core'

afterEach(() => jest.restoreAllMocks())

test('a getter that gives a new value each time is not taken for a change in place', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
  const row = {
    id: 1,
    title: 'a b',
    get words() {
      return this.title.split(' ')
    },
  }
  const store = new EntityStore(({ id }) => id, [row])
  store.update((stored) => ({ ...stored, isRead: true }))
  expect([store.peek(1).isRead, warn.mock.calls]).toEqual([true, []])
})
