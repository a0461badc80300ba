// conditions: browser
import assert from 'node:assert/strict'
import { EntityStore } from '../../dist/core.js'
import { getId, makeRows } from './entities/data.js'
import { goal, race, report } from './measure.js'

const ROWS = 100_000
const hasChanged = (index) => index % 100 === 0

/** As a server's answer is: new objects, and new strings for ids. */
function answer(change) {
  const rows = makeRows(ROWS).map((row, i) => (hasChanged(i) ? { ...row, score: change } : row))
  return JSON.parse(JSON.stringify(rows))
}

const store = new EntityStore(getId, answer(0))
let called = []
for (const [index, { id }] of store.current.entries()) {
  store.get(id).subscribe(() => called.push(index))
}

let round = 0
let [toLoad, toReceive] = [answer(0), answer(++round)]
called = []

const times = await race(
  {
    load: {
      run: () => new EntityStore(getId, toLoad),
      check(loaded) {
        assert.equal(loaded.size, ROWS)
        toLoad = answer(0)
      },
    },
    receive: {
      run: () => store.receive(toReceive),
      check() {
        assert.equal(called.length, ROWS / 100)
        assert.ok(called.every(hasChanged), 'only the watchers of changed rows are called')
        toReceive = answer(++round)
        called = []
      },
    },
  },
  { rounds: 9, warmUps: 2, sliceMs: 0, collect: true, inProcess: true },
)
report('Receive 100,000 watched rows, 1% of them changed, beside a load of them', times)
goal('time against a load', times.receive / times.load, 2)
