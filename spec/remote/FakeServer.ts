/**
 * A server of issues whose requests wait until a spec lets them through. A request is first
 * handled, which is when it reads or writes, and its answer arrives at any later time.
 */
export class FakeServer {
  rows = new Map()
  nextId = 100
  /** Every request so far. */
  log = []
  /** Those that have not been answered. */
  open = []
  /** Whether requests are answered as they come. */
  isInstant = true
  /** Whether `update` gives the row. */
  echoes = true

  constructor(rows = []) {
    for (const row of rows) this.rows.set(row.id, row)
  }

  api = {
    list: (filter, { signal, cursor }) =>
      this.#request('list', [filter, cursor], signal, () => this.list(filter, cursor)),
    read: (id, { signal }) => this.#request('read', [id], signal, () => this.rows.get(Number(id))),
    create: (input) =>
      this.#request('create', [input], undefined, () => this.put({ ...input, id: this.nextId++ })),
    update: (id, changes) =>
      this.#request('update', [id, changes], undefined, () => {
        const row = this.put({ ...this.#find(id), ...changes })
        return this.echoes ? row : undefined
      }),
    remove: (id) =>
      this.#request('remove', [id], undefined, () => void this.rows.delete(this.#find(id).id)),
  }

  /** With `size` the list has cursors, and with `page` too, the filter chooses the page. */
  list({ state, size, page, fields } = {}, cursor = 0) {
    const all = [...this.rows.values()]
      .filter((row) => !state || row.state === state)
      .sort(byTitle)
      .map((row) => (fields ? Object.fromEntries(fields.map((key) => [key, row[key]])) : row))
    if (!size) return all
    const start = page ? (page - 1) * size : cursor
    const next = !page && start + size < all.length ? start + size : undefined
    return { rows: all.slice(start, start + size), total: all.length, next }
  }

  put(row) {
    this.rows.set(row.id, row)
    return row
  }

  /** Another user's edit. */
  change(id, fields) {
    return this.put({ ...this.#find(id), ...fields })
  }

  calls(kind) {
    return this.log.filter((request) => request.kind === kind).map(({ args }) => args)
  }

  last(kind) {
    return this.log.findLast((request) => request.kind === kind)
  }

  #find(id) {
    if (!this.rows.has(id)) throw Object.assign(new Error('404 Not Found'), { status: 404 })
    return this.rows.get(id)
  }

  #request(kind, args, signal, work) {
    return new Promise((resolve, reject) => {
      const end = (outcome) => {
        this.open = this.open.filter((other) => other !== request)
        if ('error' in outcome) reject(outcome.error)
        else resolve(outcome.value)
        return settle()
      }
      const request = {
        kind,
        args,
        signal,
        outcome: undefined,
        handle() {
          try {
            // As JSON, so that the client shares no object with the server.
            request.outcome ??= { value: JSON.parse(JSON.stringify([work()]))[0] ?? undefined }
          } catch (error) {
            request.outcome = { error }
          }
          return request
        },
        answer: () => end(request.handle().outcome),
        answerWith: (value) => end({ value }),
        refuse: (error = new Error('500 Internal Server Error')) => end({ error }),
      }
      this.log.push(request)
      this.open.push(request)
      if (this.isInstant) request.answer()
    })
  }
}

export const byTitle = (a, b) => (a.title < b.title ? -1 : a.title > b.title ? 1 : 0)

/** Lets every promise that can go on do so. It takes no timer, so it works with fake ones. */
export async function settle() {
  for (let turn = 0; turn < 60; turn++) await undefined
}
