import { untrack } from '../../reactive/untrack.js'
import { ALL, RowListeners, type Refusal } from '../RowListeners.js'
import type { Entry } from '../rowState.js'
import type { Table } from '../Table.js'
import { Lookup } from './Lookup.js'
import type { RowSource } from './RowSource.js'

/** Gives the distinct keys of an entry, and none for no entry. */
export type KeysOf<T, K> = (entry: Entry<T> | undefined) => ReadonlySet<K>

type Groups<T, K> = Map<K, Set<Entry<T>>>

/** The key of those that listen to the sizes of all groups. */
const SIZES = Symbol('sizes')

/** A table's entries grouped by key, and kept up with each put. */
export class Buckets<T, K> {
  readonly #table: Table<T>
  readonly #keysOf: KeysOf<T, K>
  readonly #listeners = new RowListeners<T>()
  /** Unset after the key function threw, until a read groups the rows again. */
  #groups: Groups<T, K> | undefined
  /** The table's version that the groups reflect. They fall behind only after `stop`. */
  #version = 0
  #resizes = 0

  constructor(table: Table<T>, keysOf: KeysOf<T, K>) {
    this.#table = table
    this.#keysOf = keysOf
    this.groups()
    table.listeners.setListening(ALL, this, true)
  }

  groups(): Groups<T, K> {
    if (this.#groups && this.#version === this.#table.version) return this.#groups
    const groups: Groups<T, K> = new Map()
    untrack(() => {
      for (const entry of this.#table.entries.values()) {
        for (const key of this.#keysOf(entry)) addTo(groups, key, entry)
      }
    })
    this.#version = this.#table.version
    this.#resizes++
    return (this.#groups = groups)
  }

  /** The rows under one key, for a query to choose from. */
  source(key: K): RowSource<T> {
    return { entries: () => this.groups().get(key) ?? [], listeners: this.#listeners, key }
  }

  /** A node that changes whenever the size of a group may have. */
  sizes(): Lookup<number, T> {
    return new Lookup(this.#listeners, SIZES, () => this.groups() && this.#resizes)
  }

  stop(): void {
    this.#table.listeners.setListening(ALL, this, false)
  }

  hear(before?: Entry<T>, after?: Entry<T>): void {
    const groups = before || after ? this.#groups : undefined
    let refusal: Refusal | undefined
    this.#groups = undefined
    try {
      const came = this.#keysOf(after)
      if (groups) refusal = this.#move(groups, came, before, after)
      this.#groups = groups
    } finally {
      if (!this.#groups) this.#listeners.reset()
    }
    if (refusal) throw refusal.error
  }

  #move(
    groups: Groups<T, K>,
    came: ReadonlySet<K>,
    before?: Entry<T>,
    after?: Entry<T>,
  ): Refusal | undefined {
    const left = this.#keysOf(before)
    let isResized = left.size !== came.size
    let refusal: Refusal | undefined
    for (const key of came) {
      addTo(groups, key, after!)
      refusal = this.#listeners.tell(key, left.has(key) ? before : undefined, after) ?? refusal
    }
    for (const key of left) {
      const group = groups.get(key)
      if (group?.delete(before!) && !group.size) groups.delete(key)
      if (came.has(key)) continue
      isResized = true
      this.#listeners.tell(key, before)
    }
    this.#version = this.#table.version
    if (isResized) {
      this.#resizes++
      this.#listeners.tell(SIZES)
    }
    return refusal
  }
}

function addTo<T, K>(groups: Groups<T, K>, key: K, entry: Entry<T>): void {
  const group = groups.get(key)
  if (group) group.add(entry)
  else groups.set(key, new Set([entry]))
}
