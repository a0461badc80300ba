import { jest } from '@jest/globals'
import fc from 'fast-check'
import { batch, EntityIndex, Store, UndoHistory } from 'svelte-switchyard/core'
import { NaiveStore } from './NaiveStore.js'
import { ascending, fail, pending, record, recordChanges, storeOf } from './support.js'

const RUNS = Number(process.env.MODEL_RUNS ?? 250)

// Ids of both types are mixed on purpose, which a miss warns of.
beforeAll(() => jest.spyOn(console, 'warn').mockImplementation(() => {}))

const id = fc.constantFrom(0, 1, 2, 3, 4, 5, '1', '', '__proto__')
const value = fc.integer({ min: 0, max: 4 })
const row = fc.record({ id, v: value })
const rows = fc.array(row, { maxLength: 5 })
const target = fc.oneof(id, fc.array(id, { maxLength: 4 }), fc.record({ atLeast: value }))
const op = (type, fields = {}) => fc.record({ type: fc.constant(type), ...fields })

const { write } = fc.letrec((tie) => ({
  write: fc.oneof(
    { maxDepth: 2 },
    op('set', { rows }),
    op('set', { rows }),
    op('add', { row }),
    op('update', { target, v: value }),
    op('update', { target, v: value }),
    op('rekey', { target, to: id }),
    op('remove', { target }),
    op('replaceAll', { rows }),
    op('reset'),
    op('transaction', {
      steps: fc.array(fc.oneof(tie('write'), op('read')), { maxLength: 4 }),
      abort: fc.boolean(),
    }),
  ),
}))
const action = fc.oneof(
  { arbitrary: write, weight: 4 },
  op('optimistic', { write }),
  op('optimistic', { write }),
  op('undo'),
  op('redo'),
  op('read'),
  op('threshold', { v: value }),
)
const step = fc.oneof(
  { arbitrary: action, weight: 6 },
  op('batch', { steps: fc.array(action, { maxLength: 5 }) }),
  op('settle', { pick: fc.nat(), confirm: fc.boolean() }),
  op('toggle', { pick: fc.nat() }),
)

const toTarget = (target) =>
  target.atLeast === undefined ? target : (row) => row.v >= target.atLeast
const descending = (a, b) => ascending(b, a)
const keysOf = (row) => (row.v === 4 ? [] : [row.v % 2, row.v])
const sameList = (a, b) => a.length === b.length && a.every((item, index) => item === b[index])
const same = (a, b) => (Array.isArray(a) ? sameList(a, b) : a === b)

function succeeds(action) {
  try {
    action()
    return true
  } catch (error) {
    if (/taken|aborted/.test(error.message)) return false
    throw error
  }
}

/** Makes one write, which is spelled alike on the store and on the model. */
function apply(store, write, read) {
  if (write.type === 'read') read()
  else if (write.type === 'add') store.add({ ...write.row })
  else if (write.type === 'remove') store.remove(toTarget(write.target))
  else if (write.type === 'rekey')
    store.update((row) => ({ ...row, id: write.to }), toTarget(write.target))
  else if (write.type === 'update') {
    store.update(
      (row) => (row.v === write.v ? row : { ...row, v: write.v }),
      toTarget(write.target),
    )
  } else if (write.type === 'transaction') {
    store.transaction(() => {
      for (const inner of write.steps) succeeds(() => apply(store, inner, read))
      if (write.abort) fail('aborted')
    })
  } else store[write.type](write.rows?.map((row) => ({ ...row })))
}

/** Each kind of live store, with how the model gets its value. */
function probesOf(store, model, threshold, history) {
  const index = new EntityIndex(store, keysOf)
  const under = (key) => (row) => keysOf(row).includes(key)
  const page = { sort: descending, offset: 1, limit: 2 }
  const odd = (row) => row.v % 2
  const dynamic = () => {
    const least = threshold.get()
    return { where: (row) => row.v >= least, sort: ascending, limit: 3 }
  }
  const picked = [3, '1', 0]
  const queries = [
    [store.get(), () => model.query({})],
    [store.get(odd, { sort: ascending }), () => model.query({ where: odd, sort: ascending })],
    [store.query(page), () => model.query(page)],
    [store.query(dynamic), () => model.query(dynamic())],
    [index.get(0), () => model.query({ where: under(0) })],
    [index.get(1, page), () => model.query({ ...page, where: under(1) })],
    [
      store.get(picked),
      () =>
        ((rows) => ({ rows, total: rows.length }))(picked.flatMap((id) => model.peek(id) ?? [])),
    ],
  ]
  const counts = () => [0, 1, 2, 3].map((key) => model.rows.filter(under(key)).length || undefined)
  return [
    { store, expected: () => model.rows },
    { store: store.get(0), expected: () => model.peek(0) },
    { store: store.get('__proto__'), expected: () => model.peek('__proto__') },
    {
      store: index.counts,
      expected: counts,
      view: (map) => [0, 1, 2, 3].map((key) => map.get(key)),
    },
    ...queries.flatMap(([query, run]) => [
      { store: query, expected: () => run().rows },
      { store: query.ids, expected: () => run().rows.map((row) => row.id) },
      { store: query.total, expected: () => run().total },
    ]),
    {
      store: history,
      expected: () => [model.done.length > 0, model.undone.length > 0],
      view: ({ canUndo, canRedo }) => [canUndo, canRedo],
    },
  ].map((probe) => ({ view: (value) => value, ...probe }))
}

async function check(initial, steps, watched) {
  const store = storeOf(initial)
  const model = new NaiveStore()
  model.set(initial)
  const threshold = new Store(0)
  const history = new UndoHistory(store, { limit: Infinity })
  const events = recordChanges(store)
  const probes = probesOf(store, model, threshold, history)
  const saves = []

  const toggle = (probe) => {
    probe.seen?.stop()
    probe.seen = probe.seen ? undefined : record(probe.store)
  }
  const actual = () =>
    JSON.stringify([store.size, probes.map(({ store, view }) => view(store.current))])
  const expected = () =>
    JSON.stringify([model.rows.length, probes.map((probe) => probe.expected())])

  const run = (step) => {
    const reads = { model: [], store: [] }
    const onModel = (write) => () => apply(model, write, () => reads.model.push(expected()))
    const onStore = (write) => () => apply(store, write, () => reads.store.push(actual()))
    if (step.type === 'threshold') threshold.set(step.v)
    else if (step.type === 'toggle') toggle(probes[step.pick % probes.length])
    else if (step.type === 'batch') batch(() => step.steps.forEach(run))
    else if (step.type === 'undo' || step.type === 'redo')
      for (const side of [model, history]) side[step.type]()
    else if (step.type === 'optimistic') {
      const real = pending(store, onStore(step.write))
      succeeds(() => saves.push({ real, naive: model.optimistic(onModel(step.write)) }))
    } else expect(succeeds(onStore(step))).toBe(succeeds(() => model.local(onModel(step))))
    expect(reads.store).toEqual(reads.model)
  }

  const settle = async ({ pick, confirm }) => {
    if (!saves.length) return
    const [{ real, naive }] = saves.splice(pick % saves.length, 1)
    model.settle(naive, confirm ? 'confirmed' : 'rejected')
    await (confirm ? real.confirm() : real.reject())
  }

  probes.filter((_, index) => watched[index]).forEach(toggle)
  for (const step of steps) {
    const before = probes.map(({ seen, expected }) => ({
      seen,
      count: seen?.length,
      value: expected(),
    }))
    await (step.type === 'settle' ? settle(step) : run(step))

    const wrong = probes.flatMap(({ store, seen, expected, view }, index) => {
      const { count, value } = before[index]
      if (!seen || seen !== before[index].seen) return []
      const now = expected()
      const emissions = seen.length - count
      // The history's value is an object, so a batch that changes it and changes it back emits.
      const counted = store !== history || step.type !== 'batch'
      if (counted && emissions !== (same(value, now) ? 0 : 1)) return [{ index, emissions }]
      return JSON.stringify(view(seen.at(-1))) === JSON.stringify(now) ? [] : [{ index, now }]
    })
    expect(wrong).toEqual([])
  }
  expect(actual()).toBe(expected())
  const normalize = ([origin, changes]) => [
    origin,
    changes.map((change) => JSON.stringify(change)).sort(),
  ]
  expect(events.map(normalize)).toEqual(model.events.map(normalize))
}

it('agrees with a naive model on values, emissions and changes, through random writes', async () => {
  const steps = fc.array(step, { maxLength: 40, size: 'max' })
  const watched = fc.array(fc.boolean(), { minLength: 26, maxLength: 26 })
  await fc.assert(fc.asyncProperty(rows, steps, watched, check), { seed: 1, numRuns: RUNS })
}, 600_000)

it('keeps a short page of many rows right as its spare rows run out and are found again', () => {
  const edit = fc.record({
    kind: fc.constantFrom('removeTop', 'sinkTop', 'set'),
    count: fc.constantFrom(1, 2, 20, 90),
    from: fc.nat(600),
    v: fc.nat(60),
    together: fc.boolean(),
  })
  const property = fc.property(
    fc.nat(40),
    fc.nat(12),
    fc.array(edit, { maxLength: 25, size: 'max' }),
    (offset, limit, edits) => {
      const store = storeOf(Array.from({ length: 500 }, (_, id) => ({ id, v: (id * 37) % 61 })))
      const where = (row) => row.v % 5 > 0
      const query = store.query({ where, sort: ascending, offset, limit })
      const [seen, totals] = [record(query), record(query.total)]
      const matches = () => store.current.filter(where).sort(ascending)

      for (const { kind, count, from, v, together } of edits) {
        const top = matches().slice(0, count)
        const writeAll = () => {
          for (const [index, row] of top.entries()) {
            if (kind === 'removeTop') store.remove(row)
            else store.set(kind === 'sinkTop' ? { ...row, v: row.v + v } : { id: from + index, v })
          }
        }
        if (together) batch(writeAll)
        else writeAll()
        expect(seen.at(-1)).toEqual(matches().slice(offset, offset + limit))
        expect(totals.at(-1)).toBe(matches().length)
      }
      expect(seen.filter((rows, index) => index && sameList(rows, seen[index - 1]))).toEqual([])
    },
  )
  fc.assert(property, { seed: 2, numRuns: RUNS / 5 })
})
