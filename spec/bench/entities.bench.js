// conditions: browser
import assert from 'node:assert/strict'
import { EntityStore } from '../../dist/core.js'
import {
  byScore,
  getId,
  isActive,
  makeRows,
  MAX_SCORE,
  randomInts,
  top50,
} from './entities/data.js'
import { libraries } from './entities/libraries.js'
import { formatBytes, goal, OURS, race, report, retainedBytes } from './measure.js'

const [MEDIUM, LARGE] = [10_000, 100_000]
const ELF = '@ngneat/elf-entities'
const label = (size) => `${size.toLocaleString('en-US')} rows`
const summary = (rows) => rows.map(({ id, score }) => `${id}:${score}`).join()

/** What `make` gives for each library that has `member`, by name. */
async function forLibraries(member, make) {
  const results = {}
  for (const [name, library] of Object.entries(libraries)) {
    if (library[member]) results[name] = await make(library, name)
  }
  return results
}

async function loading(size, kind, idOf) {
  const contenders = await forLibraries('load', ({ load, count }) => {
    // Rows of its own for each, since Redux Toolkit freezes what it is given.
    const rows = makeRows(size, idOf)
    // One store stays alive, or the collection before each turn also drops the optimized code.
    const sample = load(rows.slice(0, 100))
    const check = (store) => assert.deepEqual([count(store), count(sample)], [size, 100])
    return { run: () => load(rows), check }
  })
  const heap = await forLibraries(
    'load',
    async (_, name) => (await retainedBytes(contenders[name].run)) / size,
  )
  const times = await race(contenders, {
    rounds: 9,
    warmUps: 1,
    sliceMs: 0,
    collect: true,
    inProcess: true,
  })
  report(`Load ${label(size)} with ${kind} ids`, times)
  if (size !== LARGE) return
  goal('time against elf', times[OURS] / times[ELF], 1)
  report(`Heap for each of ${label(size)}, beside the row itself`, heap, formatBytes)
  goal('heap against elf', heap[OURS] / heap[ELF], 1.5)
}

const views = {
  watchRows: {
    title: '1,000 rows watched singly',
    goal: { peer: 'mobx', atMost: 1, scales: true },
    targets: (rows) => rows.filter((_, index) => index % (rows.length / 1000) === 0),
    check({ last, written, calls, writes }, name) {
      if (name === OURS) assert.equal(calls, writes, 'exactly one subscriber is called')
      // It tells every subscriber of every write, so the last value seen is that of another row.
      if (name !== 'svelte-entity-store') assert.equal(summary([last]), summary([written]))
    },
  },
  watchTop: {
    title: 'a filtered, sorted top 50',
    goal: { peer: '@tanstack/db', atMost: 0.5, scales: true },
    targets: (rows) => rows.filter(isActive),
    check: ({ last, expected }) => assert.equal(summary(last), summary(top50(expected))),
  },
  watchHalf: {
    title: 'a list of half the rows',
    goal: { peer: 'svelte writable', atMost: 0.5 },
    targets: (rows) => rows.filter(isActive),
    check: ({ last, expected }) => assert.equal(summary(last), summary(expected.filter(isActive))),
  },
}

/** Each write gives a new random score to a random row among those that the view depends on. */
async function updater(member, size, library, name) {
  const expected = makeRows(size)
  const targets = views[member].targets(expected)
  const state = { expected, calls: 0, writes: 0 }
  const see = (value) => {
    state.calls++
    state.last = value
  }
  const write = await library[member](makeRows(size), see, targets.map(getId))
  const random = randomInts(2)
  state.calls = 0
  return {
    run() {
      const row = (state.written = targets[random(targets.length)])
      state.writes++
      return write(row.id, (row.score = random(MAX_SCORE)))
    },
    check: () => views[member].check(state, name),
  }
}

async function updating(member) {
  const {
    title,
    goal: { peer, atMost, scales },
  } = views[member]
  const ours = {}
  for (const size of [MEDIUM, LARGE]) {
    const contenders = await forLibraries(member, (library, name) =>
      updater(member, size, library, name),
    )
    const times = await race(contenders, { warmUps: 5, inProcess: true })
    report(`Update one of ${label(size)} under ${title}`, times)
    ours[size] = contenders[OURS]
    if (size !== LARGE) continue
    const peers = Object.keys(times).filter((name) => name.startsWith(peer))
    goal(
      `time against ${peer}`,
      times[OURS] / Math.min(...peers.map((name) => times[name])),
      atMost,
    )
  }
  if (!scales) return
  const times = await race(ours, { inProcess: true })
  goal('time for ten times the rows', times[LARGE] / times[MEDIUM], 3)
}

function countingSort() {
  const counter = { calls: 0, sort: (a, b) => (counter.calls++, byScore(a, b)) }
  return counter
}

function comparisons(size) {
  const rows = makeRows(size)
  const store = new EntityStore(getId, rows)
  const [top, all, plain] = [countingSort(), countingSort(), countingSort()]
  assert.deepEqual(store.query({ where: isActive, sort: top.sort, limit: 50 }).current, top50(rows))

  let seen
  store.query({ sort: all.sort }).subscribe((value) => (seen = value))
  all.calls = 0
  const random = randomInts(3)
  store.update((row) => ({ ...row, score: random(MAX_SCORE) }))
  assert.equal(summary(seen), summary(store.current.toSorted(plain.sort)))

  const figures = {
    'open a top 50': top.calls,
    'write every row under a sort': all.calls,
    'one Array sort of every row': plain.calls,
  }
  report(`Comparisons at ${label(size)}`, figures, (count) => count.toLocaleString('en-US'))
}

async function leftovers() {
  const store = new EntityStore(getId, makeRows(MEDIUM))
  const bytes = await retainedBytes(() => {
    for (let i = 0; i < 1000; i++) {
      store.query({ where: isActive, sort: byScore, limit: 50 }).subscribe(() => {})()
      store.get(`row-${i}`).subscribe(() => {})()
    }
  })
  report(
    'Heap left by a query and a row store, once unsubscribed',
    { [OURS]: Math.max(0, bytes / 1000) },
    formatBytes,
  )
  assert.equal(store.size, MEDIUM)
}

for (const size of [MEDIUM, LARGE]) await loading(size, 'string')
await loading(LARGE, 'scattered numeric', (index) => index * 37 + 1_000_000)
// V8 keeps an object with such keys as an array, so elf's table then needs no hashing.
await loading(LARGE, 'consecutive numeric', (index) => index)
for (const member of Object.keys(views)) await updating(member)
for (const size of [MEDIUM, LARGE]) comparisons(size)
await leftovers()
// Some peers keep timers running.
process.exit()
