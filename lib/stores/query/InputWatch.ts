import { evaluation } from '../../reactive/Evaluation.js'
import { isTracking } from '../../reactive/isTracking.js'
import type { Reader } from '../../reactive/links.js'
import { isReadByWatch, RuneWatch } from '../../reactive/RuneWatch.js'
import { flush } from '../../reactive/scheduler.js'

interface InputEvents {
  /** A rune that the functions read has changed, which voids their answers. */
  runeChanged(): void
  /** They have read a store, which is not followed. */
  storeRead(): void
}

/** Watches what the app's functions of a row, such as a `where`, read beside that row. */
export class InputWatch {
  readonly #runes: RuneWatch
  /** Stands in for a computation, to hear of reads without depending on them. */
  readonly #reader: Reader

  constructor({ runeChanged, storeRead }: InputEvents) {
    this.#runes = new RuneWatch(() => {
      runeChanged()
      flush()
    })
    this.#reader = {
      track() {
        // What a `$derived` reads is followed through that rune.
        if (isReadByWatch() || !isTracking()) storeRead()
        return undefined
      },
    }
  }

  /** Runs `action`, which calls the functions. */
  run<R>(action: () => R): R {
    const outer = evaluation.reader
    evaluation.reader = this.#reader
    try {
      return this.#runes.run(action)
    } finally {
      evaluation.reader = outer
    }
  }
}
