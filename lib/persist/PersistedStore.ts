import { bound } from '../reactive/bound.js'
import { batch } from '../reactive/scheduler.js'
import { Store } from '../reactive/Store.js'
import { StoreError } from '../reactive/StoreError.js'
import { untrack } from '../reactive/untrack.js'
import { copyData } from '../stores/data/copyData.js'
import { holdsProxy } from '../stores/data/holdsProxy.js'
import { InitialValue } from './InitialValue.js'
import { Reporter } from './Reporter.js'
import { StorageItem } from './StorageItem.js'
import { TextCodec } from './TextCodec.js'
import type { PersistedStoreOptions } from './types.js'

/** A `Store` that keeps its value in `localStorage`, or another `Storage`, and follows other tabs. */
export class PersistedStore<T> extends Store<T> {
  readonly #codec: TextCodec<T>
  readonly #reporter: Reporter<string>
  readonly #initial: InitialValue<T>
  readonly #unwatch: (() => void) | undefined
  /** Unset on a server and after `destroy`, where this is a plain `Store`. */
  #item: StorageItem | undefined
  /** What storage held when this store last looked. */
  #text: string | null = null
  /** Why that text could not be read. */
  #fault: StoreError | undefined

  /** Reads the value under `key` at once. While there is none, the value is a copy of `initial`. */
  constructor(key: string, initial: T, options: PersistedStoreOptions<T> = {}) {
    if (typeof key !== 'string') {
      throw new StoreError(
        'invalid-argument',
        `PersistedStore was given ${typeof key} for its key. Pass a string, then the initial value.`,
      )
    }
    const initialValue = new InitialValue(initial)
    super(initialValue.copy())
    const subject = `the key "${key}"`
    this.#codec = new TextCodec(subject, options)
    this.#reporter = new Reporter(options.onError)
    this.#initial = initialValue

    // Newer servers have a global localStorage too, which all of their requests would share.
    const isOwnStorage = options.storage && typeof options.storage === 'object'
    if (typeof window === 'undefined' && !isOwnStorage) return
    this.#item = new StorageItem(key, subject, options.storage)
    this.#follow()
    this.#unwatch = this.#item.watch(() => this.#follow())
  }

  /** Replaces the value and saves it. A failure to save goes to `onError`, and is not thrown. */
  override set(value: T): void {
    asOneWrite(() => {
      // Typing into a `$state` draft would change the value, and not what is saved.
      super.set(holdsProxy({ value }) ? copyData(value) : this.#initial.keepOutOf(value))
      this.#save()
    })
  }

  /** Sets the value to what `updater` makes of the latest one, which may be another tab's. */
  override update(updater: (value: T) => T): void {
    asOneWrite(() => {
      this.#follow()
      super.update(updater)
    })
  }

  /** Saves and tells subscribers after the value was changed in place. */
  override refresh(): void {
    asOneWrite(() => {
      super.set(this.#initial.keepOutOf(this.current))
      super.refresh()
      this.#save()
    })
  }

  /** Goes back to the initial value and removes the key. Other tabs and stores on it follow. */
  @bound
  reset(): void {
    asOneWrite(() => {
      super.set(this.#initial.copy())
      // A storage with no way to remove a key gets the initial value instead.
      this.#writeText((item) => (item.canRemove() ? null : this.#codec.encode(this.current)))
    })
  }

  /** Stops saving and following. The value stays, in memory and in storage. */
  destroy(): void {
    this.#unwatch?.()
    this.#item = undefined
  }

  #follow(): void {
    asOneWrite(() => {
      const found = this.#readNew()
      if (!found) return
      // A schema or a migration may have filled it in from the caller's defaults.
      super.set(this.#initial.keepOutOf(found.value))
      // Saved at once, so that a migration runs only once and older tabs stop writing.
      if (found.migrated) this.#save()
    })
  }

  /** Reads storage, and gives its value if that is both new and readable. */
  #readNew(): { value: T; migrated?: boolean } | undefined {
    let text: string | null | undefined
    try {
      text = this.#item?.read()
      if (text === undefined || text === this.#text) return undefined
      this.#text = text
      this.#fault = undefined
      this.#reporter.reset()
      return text === null ? { value: this.#initial.copy() } : this.#codec.decode(text)
    } catch (error) {
      if (text !== undefined) this.#fault = error as StoreError
      this.#reporter.report(error as StoreError, text ?? undefined)
      return undefined
    }
  }

  #save(): void {
    this.#writeText(() => this.#codec.encode(this.current))
  }

  /** Writes the text, or removes the key for `null`, unless that would destroy what it cannot read. */
  #writeText(textFor: (item: StorageItem) => string | null): void {
    const item = this.#item
    if (!item) return
    try {
      // Another tab may have written since its last event, and that may be a newer release.
      if (item.read() !== this.#text) this.#readNew()
      if (this.#fault && this.#fault.code !== 'damaged-data') return
      const text = textFor(item)
      if (text === this.#text) return
      item.write(text, this.#fault ? this.#text : null)
      this.#text = text
      this.#fault = undefined
      this.#reporter.reset()
      item.announce()
    } catch (error) {
      this.#reporter.report(error as StoreError)
    }
  }
}

/** Subscribers run last, so that one which throws or writes cannot come between a change and its save. */
function asOneWrite(action: () => void): void {
  batch(() => untrack(action))
}
