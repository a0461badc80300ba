import { jest } from '@jest/globals'
import { batch, CollectionStore, Computed, PersistedStore } from 'svelte-switchyard'
import * as v from 'valibot'
import { codeOf, MemoryStorage, persisted, record } from './support.js'

beforeEach(() => localStorage.clear())
afterEach(() => jest.restoreAllMocks())

/** Changes the key as another tab would. */
function fromOtherTab(text) {
  if (text === null) localStorage.removeItem('k')
  else localStorage.setItem('k', text)
  dispatchEvent(new StorageEvent('storage', { key: 'k' }))
}

describe('saving', () => {
  it('writes nothing until the value is set', () => {
    expect(persisted(1).get()).toBe(1)
    expect(localStorage).toHaveLength(0)
  })

  it.each([undefined, null, 0, NaN, '', 'switchyard:1:9:[1]', [], { at: new Date(1) }])(
    'gives %p back, and not the initial value',
    (value) => {
      persisted('initial').set(value)
      expect(persisted('initial').get()).toEqual(value)
    },
  )

  it('saves on update, and on refresh after a change in place', () => {
    const store = persisted({ a: 1 })
    store.update((value) => ({ ...value, b: 2 }))
    store.get().a = 3
    store.refresh()
    expect(persisted(null).get()).toEqual({ a: 3, b: 2 })
  })

  it('saves the last value when a subscriber writes or throws', () => {
    const store = persisted(0)
    store.subscribe((value) => {
      if (value === 1) store.set(2)
      if (value === 2) throw new Error('subscriber')
    })
    expect(() => store.set(1)).toThrow('subscriber')
    expect(persisted(0).get()).toBe(2)
  })

  it('does not make a Computed that writes depend on the store', () => {
    const store = persisted(0)
    const compute = jest.fn(() => store.update((count) => count + 1))
    record(new Computed(compute))
    store.set(5)
    expect(compute).toHaveBeenCalledTimes(1)
  })

  it('serves as the store of a CollectionStore', () => {
    const list = new CollectionStore(persisted([]))
    batch(() => ['a', 'b', 'c'].forEach((item) => list.push(item)))
    list.move(0, 2)
    expect(persisted([]).get()).toEqual(['b', 'c', 'a'])
  })

  it('keeps a value that cannot be stored in memory, and names the place of the fault', () => {
    const onError = jest.fn()
    const store = persisted(null, { onError })
    store.set('good')
    store.set({ items: [{ run() {} }] })
    expect(store.get().items).toHaveLength(1)
    expect(onError.mock.calls[0][0]).toMatchObject({
      code: 'unstorable-value',
      message: expect.stringMatching(/"k".*\.items\[0\]\.run/),
    })
    expect(persisted(null).get()).toBe('good')
  })

  it('reports a run of failed writes once, and a later one again', () => {
    const storage = Object.assign(new MemoryStorage(), { room: 30 })
    const store = persisted('', { storage })
    for (const length of [40, 41, 1, 42]) store.set('x'.repeat(length))
    expect(store.get()).toHaveLength(42)
    expect(store.errors.map(([code]) => code)).toEqual(['write-failed', 'write-failed'])
  })

  it('logs what it has no onError for, and survives an onError that throws', () => {
    const log = jest.spyOn(console, 'error').mockImplementation(() => {})
    const thrown = new Error('onError')
    localStorage.setItem('k', '{bad')
    persisted(1, { onError: undefined })
    const onError = () => {
      throw thrown
    }
    expect(persisted(1, { onError }).get()).toBe(1)
    expect(log.mock.calls).toEqual([[expect.objectContaining({ code: 'damaged-data' })], [thrown]])
  })

  it('neither saves nor follows after destroy', () => {
    const store = persisted(0)
    const remove = jest.spyOn(window, 'removeEventListener')
    store.destroy()
    store.set(1)
    expect(localStorage).toHaveLength(0)
    fromOtherTab('2')
    expect(store.get()).toBe(1)
    expect(remove.mock.calls.map(([type]) => type)).toContain('storage')
  })

  it.each([
    ['a key that is no string', () => new PersistedStore(undefined, 1)],
    ['a negative version', () => persisted(1, { version: -1 })],
    ['a version with a fraction', () => persisted(1, { version: 1.5 })],
    ['a version as text', () => persisted(1, { version: '1' })],
  ])('refuses %s', (_, create) => expect(codeOf(create)).toBe('invalid-argument'))
})

describe('following', () => {
  it('keeps two stores on one key in one tab equal, telling each subscriber once', () => {
    const [first, second] = [persisted(0), persisted(0)]
    const heard = [record(first), record(second)]
    first.set(1)
    second.set(2)
    expect(heard).toEqual([
      [0, 1, 2],
      [0, 1, 2],
    ])
  })

  it('is silent when the same key changes in another storage', () => {
    const heard = record(persisted({}))
    persisted({}, { storage: sessionStorage }).set({ other: true })
    expect(heard).toEqual([{}])
  })

  it('updates from the latest text, even before its event has come', () => {
    const count = persisted(0)
    localStorage.setItem('k', '5')
    count.update((value) => value + 1)
    expect(count.get()).toBe(6)
  })

  it('goes back to the initial value, as it first was, when the key is removed', () => {
    const store = persisted({ name: 'nobody' })
    store.get().name = 'Ada'
    store.refresh()
    fromOtherTab(null)
    expect(store.get()).toEqual({ name: 'nobody' })
    expect(localStorage).toHaveLength(0)
  })

  it('keeps its value when another tab stores damaged text', () => {
    const store = persisted(0)
    store.set(1)
    fromOtherTab('{bad')
    expect([store.get(), store.errors]).toEqual([1, [['damaged-data', '{bad']]])
    fromOtherTab('3')
    expect(store.get()).toBe(3)
  })
})

describe('migrations', () => {
  const migrations = { 1: (text) => `${text} 1`, 2: (text) => `${text} 2` }

  it.each([[[1]], [{ format: 1, version: 9, data: '[1]' }], ['switchyard:2:0:']])(
    'adopts the plain JSON %j as it is',
    (value) => {
      localStorage.setItem('k', JSON.stringify(value))
      expect(persisted(null).get()).toEqual(value)
    },
  )

  it('takes plain JSON through all steps, and only once', () => {
    localStorage.setItem('k', '"json"')
    expect(persisted('', { version: 2, migrations }).get()).toBe('json 1 2')
    expect(persisted('', { version: 2 }).get()).toBe('json 1 2')
  })

  it('does not take data with a field named then for a promise', () => {
    localStorage.setItem('k', '"stay in"')
    const store = persisted(null, { version: 1, migrations: { 1: (then) => ({ then }) } })
    expect(store.get()).toEqual({ then: 'stay in' })
  })

  it('starts after the stored version', () => {
    persisted('', { version: 1 }).set('one')
    expect(persisted('', { version: 2, migrations }).get()).toBe('one 2')
  })

  it.each([
    ['throws', (text) => text.missing.field],
    ['is missing', undefined],
    ['returns nothing', () => {}],
    ['is async', async (text) => text],
    ['gives what fails the schema', () => 7],
  ])('leaves the text as it was when a step %s', (_, step) => {
    localStorage.setItem('k', '"json"')
    const options = { version: 2, migrations: { ...migrations, 2: step }, schema: v.string() }
    const store = persisted('initial', options)
    store.update((text) => `${text}!`)
    expect([store.get(), store.errors]).toEqual(['initial!', [['migration-failed', '"json"']]])
    expect({ ...localStorage }).toEqual({ k: '"json"' })
  })
})

describe('what cannot be read', () => {
  it.each(['switchyard:1:1:[1]', 'switchyard:1:1:{cut', 'switchyard:2:any layout'])(
    'never writes over the newer %s, even with no event to warn it',
    (text) => {
      const store = persisted(0)
      localStorage.setItem('k', text)
      store.set(1)
      store.set(2)
      expect([store.get(), store.errors]).toEqual([2, [['newer-version', text]]])
      expect({ ...localStorage }).toEqual({ k: text })
    },
  )

  it('moves each damaged text to a backup of its own at the next write', () => {
    const texts = ['', '{bad', 'switchyard:1:0:[{"a":']
    for (const text of [...texts, '{bad']) {
      localStorage.setItem('k', text)
      const store = persisted(0)
      expect(localStorage.getItem('k')).toBe(text)
      store.set(1)
      store.destroy()
    }
    expect(persisted(0).get()).toBe(1)
    expect([1, 2, 3, 4].map((n) => localStorage.getItem(`k:backup:${n}`))).toEqual([...texts, null])
  })

  it('leaves damaged text in place while there is no room for its backup', () => {
    const text = '{'.repeat(60)
    const storage = Object.assign(new MemoryStorage({ k: text }), { room: 100 })
    const store = persisted(0, { storage })
    store.set(1)
    expect([...storage.items]).toEqual([['k', text]])
    expect(store.errors.map(([code]) => code)).toEqual(['damaged-data', 'write-failed'])
    storage.room = Infinity
    store.set(2)
    expect([storage.getItem('k:backup:1'), persisted(0, { storage }).get()]).toEqual([text, 2])
  })

  it('works in memory where reading throws, and says so once', () => {
    const storage = () => {
      throw new Error('Blocked')
    }
    const store = persisted(0, { storage })
    store.update((count) => count + 1)
    expect([store.get(), store.errors]).toEqual([1, [['storage-unavailable', undefined]]])
  })
})

describe('a schema', () => {
  const schema = v.object({
    name: v.pipe(v.string(), v.nonEmpty()),
    size: v.optional(v.number(), 3),
  })

  it('fills in what is read', () => {
    localStorage.setItem('k', '{"name":"Ada"}')
    expect(persisted(null, { schema }).get()).toEqual({ name: 'Ada', size: 3 })
  })

  it('makes stored data that fails it count as damaged', () => {
    localStorage.setItem('k', '{"name":1}')
    const store = persisted(null, { schema })
    expect([store.get(), store.errors]).toEqual([null, [['damaged-data', '{"name":1}']]])
  })

  it('lets a half-typed value show, and keeps the last valid one in storage', () => {
    const store = persisted(null, { schema })
    store.set({ name: 'A', size: 1 })
    store.set({ name: '', size: 1 })
    expect([store.get().name, store.errors]).toEqual(['', [['unstorable-value', undefined]]])
    expect(persisted(null).get().name).toBe('A')
  })
})
