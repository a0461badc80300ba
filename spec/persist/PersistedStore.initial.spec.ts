import { jest } from '@jest/globals'
import { PersistedStore } from 'svelte-switchyard'
import * as v from 'valibot'
import { createState } from '../stores/fixtures/runes.svelte.js'
import { MemoryStorage, persisted, record } from './support.js'

beforeEach(() => localStorage.clear())
afterEach(() => jest.restoreAllMocks())

const defaults = () => ({ name: '', look: { theme: 'light' }, tags: new Set(), at: new Date(0) })

/** Changes each part in place and sets the value again, as `bind:` does. */
function edit(store) {
  const value = store.get()
  value.name = 'Ada'
  value.look.theme = 'dark'
  value.tags.add('new')
  value.at.setTime(5)
  store.set(value)
}

function removeInOtherTab() {
  localStorage.removeItem('k')
  dispatchEvent(new StorageEvent('storage', { key: 'k' }))
}

describe("the caller's initial value", () => {
  it.each([
    ['at first', () => {}],
    ['after reset', (store) => store.reset()],
    ['after it is set', (store, given) => store.set(given)],
    ['after a shallow copy of it is set', (store, given) => store.set({ ...given })],
    ['after an update takes a part', (store, { look }) => store.update((s) => ({ ...s, look }))],
    [
      'after a part is put in by hand',
      (store, { look }) => (Object.assign(store.get(), { look }), store.refresh()),
    ],
    ['after another tab removes the key', (store) => (edit(store), removeInOtherTab())],
    ['after destroy', (store, given) => (store.destroy(), store.set(given))],
  ])('is not changed by a binding %s', (_, prepare) => {
    const given = defaults()
    const store = persisted(given)
    prepare(store, given)
    edit(store)
    expect(given).toEqual(defaults())
    expect(store.get()).toMatchObject({ name: 'Ada', look: { theme: 'dark' } })
    store.reset()
    expect(store.get()).toEqual(defaults())
  })

  it('is not changed when a migration fills in from it', () => {
    const given = defaults()
    localStorage.setItem('k', '{"name":"Bo"}')
    edit(persisted(given, { version: 1, migrations: { 1: (old) => ({ ...given, ...old }) } }))
    expect(given).toEqual(defaults())
  })

  it('is copied even if it cannot be stored', () => {
    const given = { ...defaults(), format: String }
    const store = persisted(given)
    edit(store)
    expect([given, store.get().format]).toEqual([{ ...defaults(), format: String }, String])
  })

  it('counts as it was when the store was made', () => {
    const given = defaults()
    const store = persisted(given)
    given.look.theme = 'later'
    store.reset()
    expect(store.get()).toEqual(defaults())
  })

  it('is the only value that is copied', () => {
    const [store, other] = [persisted(defaults()), defaults()]
    store.set(other)
    expect(store.get()).toBe(other)
  })
})

describe('reset', () => {
  it('removes the key, and tells each store on it once', () => {
    const [first, second] = [persisted(0), persisted(9)]
    first.set(1)
    const heard = [record(first), record(second)]
    const { reset } = first
    reset()
    expect(heard).toEqual([
      [1, 0],
      [1, 9],
    ])
    expect(localStorage).toHaveLength(0)
  })

  it('removes what another tab wrote unheard, and saves the same value again afterwards', () => {
    const store = persisted(0)
    localStorage.setItem('k', '5')
    store.reset()
    expect([store.get(), localStorage.length]).toEqual([0, 0])
    store.set(5)
    expect(persisted(0).get()).toBe(5)
  })

  it('saves the initial value in a storage that cannot remove', () => {
    const storage = new MemoryStorage({ k: '5' })
    persisted(0, { storage }).reset()
    expect(persisted(9, { storage }).get()).toBe(0)
  })

  it.each([
    ['{bad', 'k:backup:1'],
    ['switchyard:1:9:[1]', 'k'],
  ])('keeps the unreadable %s under %s', (text, key) => {
    localStorage.setItem('k', text)
    persisted(0).reset()
    expect({ ...localStorage }).toEqual({ [key]: text })
  })

  it('reports a removal that fails', () => {
    const removeItem = () => {
      throw new Error('Blocked')
    }
    const store = persisted(0, {
      storage: Object.assign(new MemoryStorage({ k: '5' }), { removeItem }),
    })
    store.reset()
    expect([store.get(), store.errors]).toEqual([0, [['write-failed', undefined]]])
  })

  it("gives way to a subclass's own, which the store never calls", () => {
    class Counted extends PersistedStore {
      resets = 0
      reset() {
        this.resets++
      }
    }
    const store = new Counted('k', 0)
    store.set(1)
    removeInOtherTab()
    store.reset()
    store.destroy()
    expect([store.get(), store.resets]).toEqual([0, 1])
  })
})

it.each([
  ['warns once of a schema that changes its own output', (n) => n * 100, 1],
  ['is silent about a schema that tidies a value once', Math.round, 0],
])('%s', (_, convert, warnings) => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
  const store = persisted(0, { schema: v.pipe(v.number(), v.transform(convert)) })
  for (const value of [1.5, 2.5]) store.set(value)
  expect(warn).toHaveBeenCalledTimes(warnings)
})

it.each([
  ['draft', (draft) => draft],
  ['part of a draft', (draft) => ({ ...draft })],
])('keeps a copy of a $state %s, so that it shows what is saved', (_, valueOf) => {
  const store = new PersistedStore('k', null)
  const draft = createState({ look: { theme: 'dark' } }).value
  store.set(valueOf(draft))
  draft.look.theme = 'light'
  const saved = () => new PersistedStore('k', null).get()
  expect([store.get(), saved()]).toEqual(Array(2).fill({ look: { theme: 'dark' } }))
  store.set(valueOf(draft))
  expect(saved()).toEqual({ look: { theme: 'light' } })
})
