import { on } from 'svelte/events'
import { EntryMap } from '../../router/renderer.js'

/** Remembers how far a dialog is scrolled in each history entry, which it forgets as it closes. */
export class DialogScroll {
  readonly stop: () => void
  readonly #dialog: HTMLDialogElement
  readonly #tops = new EntryMap<number>()
  /** The entry that the dialog shows. */
  #entry: { key: string; path: string } | undefined
  /** Where it is to go, once its views are there. */
  #goal: number | undefined

  constructor(dialog: HTMLDialogElement) {
    this.#dialog = dialog
    this.stop = on(dialog, 'scroll', () => this.#save())
  }

  /** The dialog is about to show `path`, in the entry `key`. */
  enter(key: string, path: string): void {
    const last = this.#entry
    if (key === last?.key && path === last.path) return
    this.#entry = { key, path }
    this.#goal = key === last?.key ? undefined : this.#tops.get(key)
    if (path !== last?.path) this.#dialog.scrollTop = 0
    if (this.#goal === undefined) this.#save()
  }

  /** Goes back to where the entry was. Call it once all its views are there. */
  restore(): void {
    if (this.#goal !== undefined) this.#scrollTo(this.#goal)
    this.#goal = undefined
  }

  /** Undoes what closing and reopening has done. */
  recover(): void {
    if (this.#entry) this.#scrollTo(this.#tops.get(this.#entry.key) ?? 0)
  }

  leave(): void {
    this.#entry = this.#goal = undefined
  }

  #scrollTo(top: number): void {
    const entry = this.#entry
    this.#dialog.scrollTop = top
    // A task after a dialog opens, Safari scrolls to whatever has the focus by then.
    setTimeout(() => {
      if (this.#entry === entry) this.#dialog.scrollTop = top
    })
  }

  #save(): void {
    if (!this.#entry || this.#goal !== undefined) return
    this.#tops.set(this.#entry.key, this.#dialog.scrollTop)
  }
}
