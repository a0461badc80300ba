/**
 * What a client should show, worked out the slow way: it keeps every word of the server with its
 * date, and for each question replays them in that order, with the pending edits last.
 */
export class NaiveClient {
  #clock = 0
  /** `{ id, date, isWrite }`, and one of `row`, `fields` and `isRemoval`. */
  #words = []
  /** `{ id, madeAt }`, and one of `row`, `fields` and `isRemoval`. */
  edits = []
  /** The edits that the server has accepted. */
  saved = []

  tick() {
    return ++this.#clock
  }

  hear(word) {
    this.#words.push(word)
  }

  wasWrittenSince(id, date) {
    return this.#words.some((word) => word.id === id && word.isWrite && word.date > date)
  }

  clear() {
    this.#words = []
    this.edits = []
    this.saved = []
  }

  ids() {
    return [...new Set([...this.#words, ...this.edits].map(({ id }) => id))]
  }

  /**
   * The row, or `undefined`. Fields that come after a removal leave it open whether there is a row,
   * so then it gives `{ ifShown: fields }`.
   */
  expected(id) {
    const words = this.#words.filter((word) => word.id === id).sort((a, b) => a.date - b.date)
    let state = {}
    const edits = this.edits.filter((edit) => edit.id === id).map((edit) => this.#stillDue(edit))
    for (const step of [...words, ...edits]) {
      if (step.isRemoval) state = { wasRemoved: true }
      else if (step.row) state = { row: step.row }
      else if (state.wasRemoved) state.ifShown = { ...state.ifShown, ...step.fields }
      else if (state.row || step.isFromList) state = { row: { ...state.row, ...step.fields } }
    }
    return state
  }

  /** The edit, less the fields that a later one has saved. */
  #stillDue(edit) {
    const later = this.saved.filter(({ id, madeAt }) => id === edit.id && madeAt > edit.madeAt)
    const isDue = ([field]) => !later.some(({ fields = {} }) => field in fields)
    return { ...edit, fields: Object.fromEntries(Object.entries(edit.fields ?? {}).filter(isDue)) }
  }
}
