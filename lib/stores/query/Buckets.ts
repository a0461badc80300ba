import { untrack } from '../../reactive/untrack.js'
import { warnOnce } from '../../reactive/warnOnce.js'
import { ALL, RowListeners, type Refusal } from '../RowListeners.js'
import type { Entry } from '../rowState.js'
import type { Table } from '../Table.js'
import { twinOf, warnOfTwin } from '../twinOf.js'
import type { Candidates } from './Candidates.js'
import { InputWatch } from './InputWatch.js'
import { Lookup } from './Lookup.js'

/** Gives the distinct keys of an entry, and none for no entry. */
export type KeysOf<T, K> = (entry: Entry<T> | undefined) => ReadonlySet<K>

type Groups<T, K> = Map<K, Set<Entry<T>>>

/** The key of those that listen to the sizes of all groups. */
const SIZES = Symbol('sizes')

const NO_KEYS: ReadonlySet<never> = new Set()

const READS_STORE =
  'The key getter of an EntityIndex reads a store, and does not follow it. Keep that value in $state, or make a new index when it changes.'

/** A table's entries grouped by key, and kept up with each put. */
export class Buckets<T, K> {
  readonly #table: Table<T>
  readonly #keysOf: KeysOf<T, K>
  readonly #listeners = new RowListeners<T>()
  /** A key may depend on a rune, such as the field that a board is grouped by. */
  readonly #inputs = new InputWatch({
    runeChanged: () => this.#table.resetQueries(),
    storeRead: () => warnOnce(this.#table, READS_STORE),
  })
  /** Unset when they cannot be kept up, until a read groups the rows again. */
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
    untrack(() =>
      this.#inputs.run(() => {
        for (const entry of this.#table.entries.values()) {
          for (const key of this.#keysOf(entry)) addTo(groups, key, entry)
        }
      }),
    )
    this.#version = this.#table.version
    this.#resizes++
    return (this.#groups = groups)
  }

  /** The rows under one key, for a query to choose from. */
  candidates(key: K): Candidates<T> {
    return { entries: () => this.#entriesUnder(key), listeners: this.#listeners, key }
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
      const came = after ? this.#inputs.run(() => this.#keysOf(after)) : NO_KEYS
      if (!groups) return
      const left = this.#keysOf(before)
      // A row that was changed in place is not where its keys say.
      for (const key of left) if (!groups.get(key)?.has(before!)) return
      refusal = this.#move(groups, left, came, before, after)
      this.#groups = groups
    } finally {
      if (!this.#groups) this.#listeners.reset()
    }
    if (refusal) throw refusal.error
  }

  #entriesUnder(key: K): Iterable<Entry<T>> {
    const groups = this.groups()
    const twin = twinOf(key)
    if (!groups.has(key) && !Number.isNaN(twin) && groups.has(twin as K))
      warnOfTwin(this, 'key', key)
    return groups.get(key) ?? []
  }

  #move(
    groups: Groups<T, K>,
    left: ReadonlySet<K>,
    came: ReadonlySet<K>,
    before?: Entry<T>,
    after?: Entry<T>,
  ): Refusal | undefined {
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
