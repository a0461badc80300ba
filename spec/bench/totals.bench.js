// conditions: browser
import assert from 'node:assert/strict'
import { createQueries, createStore } from 'tinybase'
import { EntityIndex, EntityStore } from '../../dist/core.js'
import { getId, randomInts } from './entities/data.js'
import { goal, OURS, race, report } from './measure.js'

const [ROWS, KEYS] = [100_000, 1000]

const makeRows = () =>
  Array.from({ length: ROWS }, (_, index) => ({
    id: `row-${index}`,
    list: `list-${index % KEYS}`,
    cost: index % 100,
  }))

/** Each sets up live totals, and gives how to change one amount and how to read what was heard. */
const libraries = {
  [OURS](rows) {
    const store = new EntityStore(getId, rows)
    let totals
    new EntityIndex(store, (row) => row.list)
      .sum((row) => row.cost)
      .subscribe((map) => (totals = map))
    return {
      write: (id, cost) => store.update((row) => ({ ...row, cost }), id),
      heard: (list) => totals.get(list),
    }
  },
  tinybase(rows) {
    const table = Object.fromEntries(rows.map(({ id, ...cells }) => [id, cells]))
    const store = createStore().setTable('rows', table)
    const queries = createQueries(store).setQueryDefinition(
      'totals',
      'rows',
      ({ select, group }) => {
        select('list')
        select('cost')
        group('cost', 'sum')
      },
    )
    const totals = new Map()
    queries.addResultRowListener('totals', null, (_, query, rowId) => {
      const { list, cost } = queries.getResultRow(query, rowId)
      totals.set(list, cost)
    })
    return {
      write: (id, cost) => store.setCell('rows', id, 'cost', cost),
      heard: (list) => totals.get(list),
    }
  },
}

function contender(setUp) {
  const expected = makeRows()
  const { write, heard } = setUp(makeRows())
  const random = randomInts(4)
  return {
    run() {
      const row = expected[random(ROWS)]
      write(row.id, (row.cost += 1 + random(100)))
      return row.list
    },
    check(list) {
      const rows = expected.filter((row) => row.list === list)
      assert.equal(
        heard(list),
        rows.reduce((sum, row) => sum + row.cost, 0),
      )
    },
  }
}

const contenders = Object.entries(libraries).map(([name, setUp]) => [name, contender(setUp)])
const times = await race(Object.fromEntries(contenders), { warmUps: 5, inProcess: true })
report('Change one of 100,000 amounts under live totals for 1,000 keys', times)
goal('time against tinybase', times[OURS] / times.tinybase, 2)
