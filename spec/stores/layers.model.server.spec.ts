import fc from 'fast-check'
import { EntityIndex, optimistic, transaction, UndoHistory } from 'svelte-switchyard/core'
import { fail, pending, record, storeOf } from './support.js'

const RUNS = Number(process.env.MODEL_RUNS ?? 150)
const [IDS, FIELDS] = [
  [0, 1, 2],
  ['a', 'b'],
]

const side = fc.nat(1)
const id = fc.constantFrom(...IDS)
const op = (type, fields = {}) => fc.record({ type: fc.constant(type), ...fields })
const update = op('update', { side, id, field: fc.constantFrom(...FIELDS) })
const write = fc.oneof(update, update, update, op('set', { side, id }), op('remove', { side, id }))
const writes = fc.array(write, { minLength: 1, maxLength: 3 })
const settle = op('settle', { pick: fc.nat(), confirm: fc.boolean() })
const local = op('local', { writes, abort: fc.boolean() })
const receive = op('receive', {
  side,
  id,
  kind: fc.constantFrom('row', 'row', 'removed', 'replace'),
})
const reversal = fc.oneof(op('undo', { side }), op('redo', { side }))
const runOf = (...steps) => fc.array(fc.oneof(...steps), { maxLength: 25, size: 'max' })

const initial = () => IDS.map((id) => ({ id, a: 0, b: 0 }))
const byId = (rows) => rows.toSorted((a, b) => a.id - b.id)

/** Each step writes a number of its own, so that any value can be traced to its write. */
function apply(stores, { type, side, id, field }, value) {
  if (type === 'remove') stores[side].remove(id)
  else if (type === 'set') stores[side].set({ id, a: value, b: value })
  else stores[side].update((row) => ({ ...row, [field]: value }), id)
}

/** One row under `merge: 'fields'`: what is confirmed, and a list of `{ save, row | patch }`. */
class NaiveRow {
  edits = []

  constructor(row) {
    this.confirmed = this.base = row
  }

  get shown() {
    const lay = (under, { row, patch }) => (patch ? under && { ...under, ...patch } : row)
    return this.edits.length ? this.edits.reduce(lay, this.base) : this.confirmed
  }

  /** Confirms an edit that lies above `older` of the others. */
  confirm({ row, patch }, older = this.edits.length) {
    if (!patch) this.edits.splice(0, older)
    for (const edit of patch ? this.edits.slice(0, older) : []) {
      if (edit.patch) for (const field in patch) delete edit.patch[field]
      else edit.row &&= { ...edit.row, ...patch }
    }
    this.confirmed = this.base = patch ? this.base && { ...this.base, ...patch } : row
  }

  write({ type, id, field }, value) {
    if (type !== 'update')
      this.confirm({ row: type === 'set' ? { id, a: value, b: value } : undefined })
    else if (this.shown && this.shown[field] !== value) this.confirm({ patch: { [field]: value } })
  }

  /** All of one optimistic write's operations on this row make one edit. */
  edit(operations, value, save) {
    const before = this.shown
    const scratch = new NaiveRow(before)
    for (const operation of operations) scratch.write(operation, value)
    const row = scratch.shown
    const wasLayered = this.edits.length && operations.some(({ type }) => type !== 'update')
    if (row === before && !wasLayered) return
    const changed = before && row && FIELDS.filter((field) => row[field] !== before[field])
    if (!this.edits.length) this.base = this.confirmed
    this.edits.push({
      save,
      row,
      patch: changed && Object.fromEntries(changed.map((f) => [f, value])),
    })
  }

  settle(save, isConfirmed) {
    const index = this.edits.findIndex((edit) => edit.save === save)
    if (index < 0) return
    const [edit] = this.edits.splice(index, 1)
    if (isConfirmed) this.confirm(edit, index)
  }

  receive(row) {
    this.confirmed = row
    this.base = row ?? (this.edits.length ? this.base : undefined)
  }
}

it('agrees with a naive model on received rows and edits by field, across two stores', async () => {
  const steps = runOf(local, op('optimistic', { writes }), settle, receive)
  const property = fc.asyncProperty(steps, async (steps) => {
    const stores = [storeOf(initial()), storeOf(initial())]
    const model = stores.map(() => initial().map((row) => new NaiveRow(row)))
    const sorted = stores.map((store) => record(store.query({ sort: (x, y) => x.id - y.id })))
    const sums = stores.map((store) => record(new EntityIndex(store, () => 0).sum((row) => row.a)))
    const saves = []

    for (const [index, step] of steps.entries()) {
      const value = index + 1
      const applyAll = () => step.writes.forEach((write) => apply(stores, write, value))
      const emitted = sorted.map((seen) => seen.length)
      if (step.type === 'local' && step.abort) {
        expect(() => transaction(() => [applyAll(), fail()])).toThrow('failed')
      } else if (step.type === 'local') {
        transaction(applyAll)
        for (const write of step.writes) model[write.side][write.id].write(write, value)
      } else if (step.type === 'optimistic') {
        const save = pending({ optimistic }, applyAll, { merge: 'fields' })
        saves.push(save)
        for (const row of model.flat()) {
          const own = step.writes.filter(({ side, id }) => model[side][id] === row)
          row.edit(own, value, save)
        }
      } else if (step.type === 'receive') {
        const row = step.kind === 'removed' ? undefined : { id: step.id, a: value, b: -value }
        const replace = step.kind === 'replace'
        stores[step.side].receive(row ?? [], { replace, removed: row ? [] : [step.id] })
        if (replace) for (const other of model[step.side]) other.receive(undefined)
        model[step.side][step.id].receive(row)
      } else if (saves.length) {
        const [save] = saves.splice(step.pick % saves.length, 1)
        for (const row of model.flat()) row.settle(save, step.confirm)
        await (step.confirm ? save.confirm() : save.reject())
      }

      for (const [side, seen] of sorted.entries()) {
        const rows = model[side].flatMap((row) => row.shown ?? [])
        expect(seen.at(-1)).toEqual(rows)
        expect(seen.length - emitted[side]).toBeLessThanOrEqual(1)
        expect(sums[side].at(-1).get(0) ?? 0).toBe(rows.reduce((sum, row) => sum + row.a, 0))
      }
    }
  })
  await fc.assert(property, { seed: 5, numRuns: RUNS })
}, 600_000)

/** Plays the steps, settles what is still pending, and gives the values that were refused. */
async function play(stores, histories, steps) {
  const [saves, refused] = [[], []]
  const end = async ({ pick, confirm }) => {
    const [{ save, value }] = saves.splice(pick % saves.length, 1)
    if (!confirm) refused.push(value)
    await (confirm ? save.confirm() : save.reject())
  }
  for (const [index, step] of steps.entries()) {
    const value = index + 1
    // Removing a row that does not show is no step, even if its first removal is then refused.
    const shows = ({ type, side, id }) => type !== 'remove' || stores[side].has(id)
    const applyAll = () => step.writes.filter(shows).forEach((write) => apply(stores, write, value))
    if (step.type === 'local') transaction(applyAll)
    else if (step.type === 'optimistic') {
      saves.push({ value, save: pending({ optimistic }, applyAll, { merge: step.merge }) })
    } else if (step.type === 'receive') {
      const row = stores[step.side].peek(step.id)
      if (row) stores[step.side].receive({ id: step.id, a: 0, b: 0, heard: value })
    } else if (step.type !== 'settle') histories[step.side][step.type]()
    else if (saves.length) await end(step)
  }
  while (saves.length) await end({ pick: 0, confirm: saves.length % 2 })
  return refused
}

it('undoes all the way to the first rows, after any mix of writes, answers, undo and redo', async () => {
  const merge = fc.constantFrom('rows', 'fields')
  const steps = runOf(local, op('optimistic', { writes, merge }), settle, reversal, reversal)
  const property = fc.asyncProperty(steps, async (steps) => {
    const stores = [storeOf(initial()), storeOf(initial())]
    const histories = stores.map((store) => new UndoHistory(store))
    await play(stores, histories, steps)
    for (const history of histories) while (history.undo());
    expect(stores.map((store) => store.current)).toEqual([initial(), initial()])
  })
  await fc.assert(property, { seed: 6, numRuns: RUNS * 2 })
}, 600_000)

it('never undoes or redoes to a refused field, nor away from what a server has said', async () => {
  const updates = fc.array(update, { minLength: 1, maxLength: 3 })
  const edit = op('optimistic', { writes: updates, merge: fc.constant('fields') })
  const steps = runOf(op('local', { writes: updates }), edit, settle, receive, reversal)
  const property = fc.asyncProperty(steps, async (steps) => {
    const stores = [storeOf(initial()), storeOf(initial())]
    const histories = stores.map((store) => new UndoHistory(store))
    const refused = await play(stores, histories, steps)
    for (const [side, store] of stores.entries()) {
      const isWord = (id) => (step) =>
        step.type === 'receive' && step.side === side && step.id === id
      const heard = IDS.map((id) => steps.findLastIndex(isWord(id)) + 1)
      const seen = record(store)
      while (histories[side].undo());
      while (histories[side].redo());
      for (const rows of seen) {
        expect(byId(rows).map((row) => row.heard ?? 0)).toEqual(heard)
        expect(rows.flatMap(({ a, b }) => [a, b]).filter((v) => refused.includes(v))).toEqual([])
      }
    }
  })
  await fc.assert(property, { seed: 7, numRuns: RUNS })
}, 600_000)
