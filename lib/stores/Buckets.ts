import { untrack } from '../reactive/untrack.js'
import { isEntry, type Slot } from './entry.js'
import { setListening, tell, type Listeners } from './listeners.js'
import { Probe } from './Probe.js'
import type { RowSource } from './Selection.js'
import type { Table } from './Table.js'

type Groups<T, K> = Map<K, Set<Slot<T>>>

/** A table's entries grouped by key, and kept up with each put. */
export class Buckets<T, K> {
  readonly #table: Table<T>
  readonly #keyOf: (row: T) => K | readonly K[]
  /** Those that listen to the sizes of all groups are kept under this object. */
  readonly #listeners: Listeners<T> = new Map()
  /** Unset after the key function threw, until a read groups the rows again. */
  #groups: Groups<T, K> | undefined
  /** The table's version that the groups reflect. They fall behind only after `stop`. */
  #version = 0
  #resizes = 0

  constructor(table: Table<T>, keyOf: (row: T) => K | readonly K[]) {
    this.#table = table
    this.#keyOf = keyOf
    this.groups()
    setListening(table.listeners, undefined, this, true)
  }

  groups(): Groups<T, K> {
    if (this.#groups && this.#version === this.#table.version) return this.#groups
    const groups: Groups<T, K> = new Map()
    untrack(() => {
      for (const slot of this.#table.slots.values()) {
        for (const key of this.#keysOf(slot)) addTo(groups, key, slot)
      }
    })
    this.#version = this.#table.version
    this.#resizes++
    return (this.#groups = groups)
  }

  /** The rows under one key, for a query to choose from. */
  source(key: K): RowSource<T> {
    const values = () => this.groups().get(key) ?? []
    return { slots: { values }, listeners: this.#listeners, key }
  }

  /** A node that changes whenever the size of a group may have. */
  sizes(): Probe<number, T> {
    return new Probe(this.#listeners, () => this.groups() && this.#resizes, this)
  }

  stop(): void {
    setListening(this.#table.listeners, undefined, this, false)
  }

  #keysOf(slot?: Slot<T>): readonly K[] {
    if (!isEntry(slot)) return []
    const keys = this.#keyOf(slot.row)
    return Array.isArray(keys) ? keys : [keys as K]
  }

  hear(before?: Slot<T>, after?: Slot<T>): void {
    try {
      const came = new Set(this.#keysOf(after))
      if (this.#groups && (before || after)) return this.#move(this.#groups, came, before, after)
    } catch (error) {
      this.#table.objection ??= [error]
    }
    this.#groups = undefined
    for (const key of this.#listeners.keys()) tell(this.#listeners, key)
  }

  #move(groups: Groups<T, K>, came: Set<K>, before?: Slot<T>, after?: Slot<T>): void {
    const left = new Set(this.#keysOf(before))
    let resized = left.size !== came.size
    for (const key of came) {
      addTo(groups, key, after!)
      tell(this.#listeners, key, left.has(key) ? before : undefined, after)
    }
    for (const key of left) {
      const group = groups.get(key)
      if (group?.delete(before!) && !group.size) groups.delete(key)
      if (came.has(key)) continue
      resized = true
      tell(this.#listeners, key, before)
    }
    this.#version = this.#table.version
    if (resized) {
      this.#resizes++
      tell(this.#listeners, this)
    }
  }
}

function addTo<T, K>(groups: Groups<T, K>, key: K, slot: Slot<T>): void {
  const group = groups.get(key)
  if (group) group.add(slot)
  else groups.set(key, new Set([slot]))
}
