/**
 * What an EntityStore with an UndoHistory should do, written the slow and obvious way. Each id has
 * the list of writes that make up its state, and the last one that was not rejected shows.
 */
export class NaiveStore {
  /** id -> [{ row, rank, save }]; `row` is unset for a removal, and `save` for a plain write. */
  writes = new Map()
  nextRank = 0
  clock = 0
  done = []
  undone = []
  events = []

  visible(id, writes = this.writes) {
    const write = writes.get(id)?.findLast(({ save }) => save?.status !== 'rejected')
    // Once a removal is confirmed, it is as if the row had never been there.
    return write?.row || write?.save.status === 'pending' ? write : undefined
  }

  confirmed(id) {
    return this.writes.get(id)?.findLast(({ save }) => !save || save.status === 'confirmed')
  }

  get rows() {
    return [...this.writes.keys()]
      .map((id) => this.visible(id))
      .filter((write) => write?.row)
      .sort((a, b) => a.rank - b.rank || (tag(a.row.id) < tag(b.row.id) ? -1 : 1))
      .map((write) => write.row)
  }

  peek(id) {
    return this.visible(id)?.row
  }

  query({ where = () => true, sort, offset = 0, limit = Infinity }) {
    const matches = this.rows.filter(where)
    if (sort) matches.sort(sort)
    return { rows: matches.slice(offset, offset + limit), total: matches.length }
  }

  put(id, row, rank) {
    this.writes.set(id, row ? [{ row, rank }] : [])
  }

  set(rows) {
    for (const row of rows) {
      const rank = this.peek(row.id) ? this.visible(row.id).rank : this.nextRank++
      this.put(row.id, row, rank)
    }
  }

  replaceAll(rows) {
    this.set(rows)
    this.remove([...this.writes.keys()].filter((id) => !rows.some((row) => row.id === id)))
  }

  reset() {
    this.replaceAll([])
  }

  add(row) {
    if (this.peek(row.id)) throw new Error('taken')
    this.set([row])
  }

  update(updater, target) {
    this.transaction(() => this.updateEach(updater, target))
  }

  updateEach(updater, target) {
    const rekeyed = []
    for (const id of this.resolve(target).filter((id) => this.peek(id))) {
      const { row, rank } = this.visible(id)
      const next = updater(row)
      if (next === row) continue
      this.put(id, next.id === id ? next : undefined, rank)
      if (next.id !== id) rekeyed.push({ next, rank })
    }
    for (const { next, rank } of rekeyed) {
      if (this.peek(next.id)) throw new Error('taken')
      this.put(next.id, next, rank)
    }
  }

  remove(target) {
    for (const id of this.resolve(target)) this.put(id, undefined)
  }

  resolve(target) {
    if (typeof target !== 'function') return [...new Set([target].flat())]
    return this.rows.filter(target).map((row) => row.id)
  }

  transaction(action) {
    const before = new Map(this.writes)
    try {
      action()
    } catch (error) {
      this.writes = before
      throw error
    }
    return before
  }

  /** Runs an outermost write, and gives what lay under each id that it changed. */
  commit(origin, action) {
    const before = this.transaction(action)
    const ids = [...this.writes.keys()].filter(
      (id) => this.visible(id) !== this.visible(id, before),
    )
    const changes = ids.map((id) => ({
      id,
      before: this.visible(id, before)?.row,
      after: this.peek(id),
    }))
    this.report(origin, changes)
    return {
      covered: new Map(ids.map((id) => [id, before.get(id) ?? []])),
      changed: changes.filter(isChange).map(({ id }) => id),
    }
  }

  report(origin, changes) {
    if (changes.some(isChange)) this.events.push([origin, changes.filter(isChange)])
  }

  local(action) {
    const step = this.commit('local', action)
    if (step.changed.length) this.record({ ...step, time: ++this.clock })
  }

  record({ covered, changed, time, takenBack }) {
    this.undone = this.undone.filter(({ undoneAt }) => undoneAt > time)
    const stands = (id) => !takenBack?.has(id)
    if (!changed.some(stands)) return
    const step = { covered: new Map([...covered].filter(([id]) => stands(id))), time }
    this.done = [...this.done, step].sort((a, b) => a.time - b.time)
  }

  optimistic(action) {
    const save = { status: 'pending', time: ++this.clock, ...this.commit('optimistic', action) }
    save.takenBack = new Set()
    for (const [id, under] of save.covered)
      this.writes.set(id, [...under, { ...this.visible(id), save }])
    return save
  }

  settle(save, status) {
    const view = (id) => (status === 'rejected' ? this.peek(id) : this.confirmed(id)?.row)
    const changes = [...save.covered.keys()].map((id) => ({ id, before: view(id) }))
    save.status = status
    for (const change of changes) change.after = view(change.id)
    this.report(status === 'rejected' ? 'rollback' : 'confirm', changes)
    if (status === 'confirmed' && save.changed.length) this.record(save)
  }

  reverse(from, to) {
    const step = from.pop()
    if (!step) return
    const { covered } = this.commit('undo', () => {
      for (const [id, writes] of step.covered) {
        if (from === this.done)
          for (const save of openSaves(this.writes.get(id))) save.takenBack.add(id)
        for (const save of openSaves(writes)) save.takenBack.delete(id)
        this.writes.set(id, writes)
      }
    })
    to.push({ covered, time: step.time, undoneAt: ++this.clock })
  }

  undo() {
    this.reverse(this.done, this.undone)
  }

  redo() {
    this.reverse(this.undone, this.done)
  }
}

/** The saves of the writes that lie above the last confirmed one. */
const openSaves = (writes = []) =>
  writes
    .slice(writes.findLastIndex(({ save }) => !save || save.status === 'confirmed') + 1)
    .map(({ save }) => save)

const isChange = ({ before, after }) => before !== after
const tag = (id) => `${typeof id} ${id}`
