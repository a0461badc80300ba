import { untrack } from '../reactive/untrack.js'
import type { Entry } from './entry.js'
import { Listeners } from './Listeners.js'
import type { RowSource } from './Selection.js'
import type { Table } from './Table.js'

type Groups<T, K> = Map<K, Set<Entry<T>>>

/** A table's entries grouped by key, and kept up with each put. */
export class Buckets<T, K> {
  readonly #table: Table<T>
  readonly #keyOf: (row: T) => K | readonly K[]
  /** Those that listen to the sizes of all groups are kept under this object. */
  readonly #listeners = new Listeners<T>()
  /** Unset after the key function threw, until a read groups the rows again. */
  #groups: Groups<T, K> | undefined
  /** The table's version that the groups reflect. They fall behind only after `stop`. */
  #version = 0
  /** Changes whenever the size of a group may have. */
  sizesVersion = 0
  readonly stop: () => void

  constructor(table: Table<T>, keyOf: (row: T) => K | readonly K[]) {
    this.#table = table
    this.#keyOf = keyOf
    this.groups()
    this.stop = table.listen((before, after) => this.#hear(before, after))
  }

  groups(): Groups<T, K> {
    if (this.#groups && this.#version === this.#table.version) return this.#groups
    const groups: Groups<T, K> = new Map()
    untrack(() => {
      for (const entry of this.#table.entries()) {
        for (const key of this.#keysOf(entry)) addTo(groups, key, entry)
      }
    })
    this.#version = this.#table.version
    this.sizesVersion++
    return (this.#groups = groups)
  }

  /** The rows under one key, for a query to choose from. */
  source(key: K): RowSource<T> {
    const table = this.#table
    return {
      get version() {
        return table.version
      },
      entries: () => this.groups().get(key) ?? [],
      listen: (listener) => this.#listeners.add(key, listener),
    }
  }

  listenToSizes(listener: () => void): () => void {
    return this.#listeners.add(this, listener)
  }

  #keysOf(entry?: Entry<T>): Set<K> {
    const keys = entry ? this.#keyOf(entry.row) : []
    return new Set(Array.isArray(keys) ? keys : [keys])
  }

  #hear(before?: Entry<T>, after?: Entry<T>): void {
    try {
      const came = this.#keysOf(after)
      if (this.#groups) this.#move(this.#groups, came, before, after)
      else this.#startOver()
    } catch (error) {
      this.#startOver()
      throw error
    }
  }

  #move(groups: Groups<T, K>, came: Set<K>, before?: Entry<T>, after?: Entry<T>): void {
    const { objections, version } = this.#table
    const left = this.#keysOf(before)
    let resized = left.size !== came.size
    for (const key of came) {
      addTo(groups, key, after!)
      this.#listeners.tell(key, objections, left.has(key) ? before : undefined, after)
    }
    for (const key of left) {
      const group = groups.get(key)
      if (group?.delete(before!) && !group.size) groups.delete(key)
      if (came.has(key)) continue
      resized = true
      this.#listeners.tell(key, objections, before)
    }
    this.#version = version
    if (resized) {
      this.sizesVersion++
      this.#listeners.tell(this, objections)
    }
  }

  #startOver(): void {
    this.#groups = undefined
    for (const key of this.#listeners.byKey.keys()) this.#listeners.tell(key, [])
  }
}

function addTo<T, K>(groups: Groups<T, K>, key: K, entry: Entry<T>): void {
  const group = groups.get(key)
  if (group) group.add(entry)
  else groups.set(key, new Set([entry]))
}
