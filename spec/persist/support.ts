import { PersistedStore } from 'svelte-switchyard/core'

export { codeOf, record } from '../reactive/support.js'

/** A `Storage` in memory, which refuses to hold more than `room` characters of values. */
export class MemoryStorage {
  items: Map<string, string>
  room = Infinity

  constructor(items = {}) {
    this.items = new Map(Object.entries(items))
  }

  getItem(key) {
    return this.items.get(key) ?? null
  }

  setItem(key, text) {
    const next = new Map(this.items).set(key, text)
    if ([...next.values()].join('').length > this.room) throw new Error('Storage is full')
    this.items = next
  }
}

const stores = []
afterEach(() => stores.splice(0).forEach((store) => store.destroy()))

/** A store on the key `k`. Its `errors` are the `[code, raw]` pairs that it reported. */
export function persisted(initial, options = {}) {
  const errors = []
  const onError = (error, raw) => errors.push([error.code, raw])
  const store = new PersistedStore('k', initial, { onError, ...options })
  stores.push(store)
  return Object.assign(store, { errors })
}
