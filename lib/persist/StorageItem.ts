import { unavailable, writeFailed } from './errors.js'
import type { PersistedStoreOptions, TextStorage } from './types.js'

/** The browser's `storage` event reaches other tabs only. This one tells the rest of this tab. */
const WRITTEN = 'switchyard:storage'

/** The text under one key of a `Storage`. */
export class StorageItem {
  readonly #key: string
  readonly #subject: string
  readonly #storage: () => TextStorage

  constructor(key: string, subject: string, storage: PersistedStoreOptions<unknown>['storage']) {
    this.#key = key
    this.#subject = subject
    // The mere mention of localStorage throws where the user has blocked it.
    this.#storage = typeof storage === 'function' ? storage : () => storage ?? localStorage
  }

  read(): string | null {
    try {
      return this.#storage().getItem(this.#key) ?? null
    } catch (error) {
      throw unavailable(this.#subject, error)
    }
  }

  canRemove(): boolean {
    return typeof this.#storage().removeItem === 'function'
  }

  /**
   * Writes the text, or removes the key for `null`. Text given as `backup` is put away first. If
   * there is no room for it, nothing is changed.
   */
  write(text: string | null, backup: string | null): void {
    try {
      if (backup !== null) this.#backUp(backup)
      if (text === null) this.#storage().removeItem!(this.#key)
      else this.#storage().setItem(this.#key, text)
    } catch (error) {
      throw writeFailed(this.#subject, error)
    }
  }

  /** Tells the other stores on this key in this tab to look again. */
  announce(): void {
    globalThis.window?.dispatchEvent(new window.CustomEvent(WRITTEN, { detail: this.#key }))
  }

  /** Calls `listener` whenever the text may have changed. Returns its remover. */
  watch(listener: () => void): () => void {
    const target = globalThis.window
    const hear = (event: Event) => {
      // There is no key after clear(), nor on a return from the back/forward cache.
      const key = (event as StorageEvent).key ?? (event as CustomEvent).detail ?? this.#key
      if (key === this.#key) listener()
    }
    const types = ['storage', 'pageshow', WRITTEN]
    for (const type of types) target?.addEventListener(type, hear)
    return () => types.forEach((type) => target?.removeEventListener(type, hear))
  }

  #backUp(text: string): void {
    const storage = this.#storage()
    for (let count = 1; ; count++) {
      const key = `${this.#key}:backup:${count}`
      const taken = storage.getItem(key) ?? null
      if (taken === text) return
      if (taken === null) return storage.setItem(key, text)
    }
  }
}
