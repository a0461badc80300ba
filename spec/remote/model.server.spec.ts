import assert from 'node:assert/strict'
import { onlineManager } from '@tanstack/query-core'
import fc from 'fast-check'
import { FakeServer } from './FakeServer.js'
import { NaiveClient } from './NaiveClient.js'
import { issuesOf, MEMBERSHIP, settle, setUp } from './support.js'

const RUNS = Number(process.env.RUNS ?? 150)
const FILTERS = [
  {},
  { state: 'open' },
  { state: 'closed', size: 2 },
  { size: 2 },
  { size: 2, page: 2 },
]
const ROW_IDS = [1, 2, 3, 100, 101]
const LISTED_FIELDS = ['id', 'title', 'state']

const ignore = () => {}
const pick = (items, n) => items[n % items.length]
const plain = (value) => JSON.parse(JSON.stringify(value ?? null))

/** A resource, its server and the naive client, which is told of all that passes between those two. */
class World {
  naive = new NaiveClient()
  server = new FakeServer(issuesOf(...'bdfhj').map((row) => ({ ...row, votes: 0 })))
  /** How each write has ended, if it has. */
  writes = []
  /** The subscriptions to lists and rows. */
  observed = new Map()
  #clearings = 0
  #serial = 0

  constructor({ echoes, partialLists, hasMatches }) {
    Object.assign(this.server, { echoes, isInstant: false })
    const options = { partialLists, api: this.#tappedApi(partialLists), server: this.server }
    const { remote, store } = setUp({ ...options, ...(hasMatches && MEMBERSHIP) })
    Object.assign(this, { remote, store })
    const fields = partialLists ? LISTED_FIELDS : undefined
    this.filters = FILTERS.map((filter) => ({ ...filter, fields }))
    this.lists = this.filters.map((filter) => remote.list(filter))
    this.rows = ROW_IDS.map((id) => remote.row(String(id)))
  }

  /** Each value is new, so that a check can tell which write it came from. */
  fields(n) {
    const title = pick([...'acegik'], n >> 2) + ++this.#serial
    return pick(
      [{ title }, { votes: this.#serial }, { state: pick(['open', 'closed'], n >> 2) }],
      n,
    )
  }

  anyId(n) {
    return pick([...this.store.current.map(({ id }) => id), 1, 2], n)
  }

  write(edit, promise) {
    const write = { isSettled: false }
    this.writes.push(write)
    this.naive.edits.push(Object.assign(edit, { madeAt: this.naive.tick() }))
    const end = () => {
      write.isSettled = true
      this.naive.edits = this.naive.edits.filter((other) => other !== edit)
    }
    promise.then(() => this.naive.saved.push(edit), ignore)
    promise.then(end, end)
  }

  toggle(store) {
    const stop = this.observed.get(store)
    if (!stop) return void this.observed.set(store, store.subscribe(ignore))
    this.observed.delete(store)
    stop()
  }

  clear() {
    this.#clearings++
    this.naive.clear()
    this.remote.clear()
  }

  #tappedApi(partialLists) {
    const { naive, server } = this
    const tap =
      (name, hear) =>
      async (...args) => {
        const [startedAt, clearings] = [naive.tick(), this.#clearings]
        const answer = await server.api[name](...args)
        const isDropped = args[1]?.signal?.aborted || clearings !== this.#clearings
        if (!isDropped) hear(answer, startedAt, ...args)
        return answer
      }
    const confirm = (word) => naive.hear({ date: naive.tick(), isWrite: true, ...word })
    return {
      list: tap('list', (answer, date) => {
        for (const row of answer.rows ?? answer) {
          naive.hear({
            id: row.id,
            date,
            ...(partialLists ? { fields: row, isFromList: true } : { row }),
          })
        }
      }),
      read: tap('read', (row, date, id) =>
        naive.hear({ id: Number(id), date, row, isRemoval: !row }),
      ),
      update: tap('update', (row, _, id, fields) => confirm({ id, row, fields })),
      remove: tap('remove', (_answer, _date, id) => confirm({ id, isRemoval: true })),
      create: tap('create', (row, sentAt) => {
        // What was written under the server's id came after the creation, whenever its answer does.
        confirm({ id: row.id, row, ...(naive.wasWrittenSince(row.id, sentAt) && { date: sentAt }) })
        const { id } = naive.edits.find((edit) => edit.row?.title === row.title)
        naive.edits = naive.edits.filter((edit) => edit.id !== id || !edit.row)
        for (const edit of naive.edits) if (edit.id === id) edit.id = row.id
      }),
    }
  }
}

const STEPS = {
  toggleList: (world, n) => world.toggle(pick(world.lists, n)),
  toggleRow: (world, n) => world.toggle(pick(world.rows, n)),
  ensure: ({ lists, rows }, n) =>
    void pick([...lists, ...rows], n)
      .ensure()
      .catch(ignore),
  refresh: ({ lists, rows }, n) => void pick([...lists, ...rows], n).refresh(),
  more: ({ lists }, n) => void pick(lists.slice(2, 4), n).more(),
  invalidate: ({ remote }, n) => remote.invalidate(n % 2 ? undefined : ({ size }) => size),

  create(world, n) {
    const input = { state: 'open', votes: 0, ...world.fields(n * 3) }
    const promise = world.remote.create(input)
    const { id } = world.store.current.find(({ title }) => title === input.title)
    world.write({ id, row: { ...input, id } }, promise)
  },
  update(world, n, m) {
    const [id, fields] = [world.anyId(n), world.fields(m)]
    world.write({ id, fields }, world.remote.update(id, fields))
  },
  remove(world, n) {
    const id = world.anyId(n)
    world.write({ id, isRemoval: true }, world.remote.remove(id))
  },

  /** Another user writes, and the server may push that. */
  other(world, n, m) {
    const { server, remote, naive } = world
    const id = pick([...server.rows.keys()], n)
    if (!id) return
    const row = m % 5 ? server.change(id, world.fields(m)) : void server.rows.delete(id)
    world.hasOthers = true
    if (n & 16) return
    naive.hear({ id, date: naive.tick(), isWrite: true, row, isRemoval: !row })
    remote.receive(row ? { ...row } : [], { removed: row ? [] : [id] })
  },

  handle: ({ server }, n) => void pick(server.open, n)?.handle(),
  answer: ({ server }, n) => pick(server.open, n)?.answer(),
  /** A request that has been handled loses its answer, as when a connection drops. */
  refuse: ({ server }, n) => pick(server.open, n)?.refuse(),
  network: (_, n) => onlineManager.setOnline(n % 3 > 0),
  clear(world, n) {
    if (n % 3) return
    world.hasOthers = true
    world.clear()
  },
}

function checkInvariant({ naive, store, remote, writes, lists, rows, server }) {
  const shown = new Map(store.current.map((row) => [row.id, row]))
  for (const id of new Set([...naive.ids(), ...shown.keys()])) {
    const { row, ifShown } = naive.expected(id)
    const actual = shown.get(id)
    const expected = ifShown ? actual && { ...actual, ...ifShown } : row
    assert.deepEqual(plain(actual), plain(expected))
  }
  assert.equal(remote.pending.current, writes.filter(({ isSettled }) => !isSettled).length)

  for (const { current } of lists) {
    assert.equal(new Set(current.rows.map(remote.keyOf)).size, current.rows.length)
    for (const row of current.rows) assert.equal(row, shown.get(row.id))
  }
  ROW_IDS.forEach((id, index) => assert.equal(rows[index].current.row, shown.get(id)))

  const out = server.open.filter(({ kind }) => kind === 'update' || kind === 'remove')
  for (const { args } of out) assert.ok(args[0] > 0, 'the server was given a temporary id')
}

/** Answers all that is out, in an order of the seed's choosing. */
async function comeToRest(world, seed) {
  onlineManager.setOnline(true)
  await settle()
  for (let turn = 1; world.server.open.length; turn++) {
    await pick(world.server.open, seed * turn).answer()
    checkInvariant(world)
  }
}

async function checkAtRest(world, seed) {
  const { server, remote, lists, filters, observed } = world
  await comeToRest(world, seed)
  // Nothing tells a client of a write that was not pushed, or has it fetch after `clear`.
  if (world.hasOthers) remote.invalidate()
  for (const list of lists) {
    if (!observed.has(list)) world.toggle(list)
    else if (list.current.status === 'error') list.refresh()
  }
  await comeToRest(world, seed)

  assert.equal(remote.pending.current, 0)
  lists.forEach(({ current }, index) => {
    const filter = filters[index]
    const answer = server.list(filter.page ? filter : { ...filter, size: 99 })
    const wanted = current.hasMore ? answer.rows.slice(0, current.rows.length) : answer.rows
    const listed = (rows) => rows.map((row) => LISTED_FIELDS.map((field) => row[field]))
    assert.equal(current.status, 'ready')
    assert.deepEqual(plain(listed(current.rows)), plain(listed(wanted)))
    assert.equal(current.total, filter.size && answer.total)
  })
}

test("a row shows the server's latest word under its pending edits, in any order of answers", async () => {
  const often = ['update', 'create', 'toggleList', 'handle', 'handle', 'answer', 'answer', 'answer']
  const kinds = fc.constantFrom(...Object.keys(STEPS), ...often)
  const steps = fc.array(fc.tuple(kinds, fc.nat(99), fc.nat(99)), { maxLength: 70, size: 'max' })
  const options = fc.record({
    echoes: fc.boolean(),
    partialLists: fc.boolean(),
    hasMatches: fc.boolean(),
  })
  const property = fc.asyncProperty(options, steps, fc.nat(99), async (options, steps, seed) => {
    onlineManager.setOnline(true)
    const world = new World(options)
    try {
      for (const [kind, n, m] of steps) {
        await STEPS[kind](world, n, m)
        await settle()
        checkInvariant(world)
      }
      await checkAtRest(world, seed)
    } finally {
      world.remote.destroy()
    }
  })
  await fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: RUNS })
}, 600_000)
