import type { EntityId } from '../../stores/types.js'

/** Some fields of a row, from a partial list or from an update that was answered with nothing. */
interface Patch<T> {
  readonly date: number
  readonly fields: Partial<T>
}

interface Heard<T> {
  /** The date of the last word on the whole row, or on its removal. */
  wholeAt: number
  /** What has been said since, oldest first. */
  patches: Patch<T>[]
}

/**
 * Tells which word of the server is the latest. Dates are the ticks of a counter: a read takes one
 * as it starts, and a push or a confirmation as it arrives. Only an answer that is on its way can be
 * older than what was heard, so all is forgotten whenever no request is out.
 */
export class RowDates<T> {
  #clock = 0
  /** The dates of the requests that are out, oldest first. */
  readonly #requests = new Set<number>()
  /** By the id as text, since a read may have been asked for with the text of a number. */
  readonly #heard = new Map<string, Heard<T>>()

  /** No answer that is still to come is older than this. */
  get oldestRequest(): number {
    const [oldest = Infinity] = this.#requests
    return oldest
  }

  tick(): number {
    return ++this.#clock
  }

  /** Runs a request and the taking in of its answer, and gives it its date. */
  async during<R>(request: (date: number) => Promise<R>): Promise<R> {
    const date = this.tick()
    this.#requests.add(date)
    try {
      return await request(date)
    } finally {
      this.#requests.delete(date)
      if (!this.#requests.size) this.#heard.clear()
    }
  }

  /** What a word of this date has to leave standing: the later patches, or `'all'`. */
  since(id: EntityId, date: number): 'all' | Partial<T>[] {
    const heard = this.#heard.get(String(id))
    if (!heard) return []
    if (heard.wholeAt > date) return 'all'
    return heard.patches.filter((patch) => patch.date > date).map(({ fields }) => fields)
  }

  /** Notes a word that was taken in: on these fields, or with none on the whole row. */
  note(id: EntityId, date: number, fields?: Partial<T>): void {
    if (!this.#requests.size) return
    const heard = this.#heard.get(String(id)) ?? { wholeAt: 0, patches: [] }
    this.#heard.set(String(id), heard)
    if (fields) heard.patches.push({ date, fields })
    else heard.wholeAt = date
    heard.patches = heard.patches
      .filter((patch) => patch.date >= heard.wholeAt)
      .sort((a, b) => a.date - b.date)
  }

  /** The row has been let go of, so even an old answer has to bring it again. */
  forget(id: EntityId): void {
    this.#heard.delete(String(id))
  }

  clear(): void {
    this.#heard.clear()
  }
}
