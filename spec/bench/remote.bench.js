// conditions: browser
import assert from 'node:assert/strict'
import { QueryClient } from '@tanstack/query-core'
import { EntityStore } from '../../dist/core.js'
import { EntityResource } from '../../dist/remote/index.js'
import { goal, OURS, race, report } from './measure.js'

const PAGE_SIZE = 50
/** Each list starts this many rows after the one before, so that a row is in five of them. */
const STEP = 10
const PEER = 'setQueriesData'
const EDITED = 100

const rowsOf = (list) =>
  Array.from({ length: PAGE_SIZE }, (_, index) => {
    const id = list * STEP + index
    return { id, title: `Issue ${id}`, state: 'open', votes: 0 }
  })

const numbers = (count) => Array.from({ length: count }, (_, index) => index)

/** One edit is all of `update`: it shows, is sent and confirmed, and the lists go stale. */
async function ours(count) {
  const remote = new EntityResource(new EntityStore((row) => row.id), {
    client: new QueryClient(),
    name: 'issues',
    api: { list: rowsOf, update: () => undefined },
  })
  const lists = await Promise.all(numbers(count).map((list) => remote.list(list).ensure()))
  let votes = 0
  return {
    run: () => remote.update(EDITED, { votes: ++votes }),
    check: () => checkLists(votes, (list) => lists[list].current.rows),
  }
}

/** One edit is one patch, which copies only the lists that have the row. */
function peer(count) {
  const client = new QueryClient()
  for (const list of numbers(count)) client.setQueryData(['issues', list], rowsOf(list))
  let votes = 0
  const patch = (rows) =>
    rows.some(({ id }) => id === EDITED)
      ? rows.map((row) => (row.id === EDITED ? { ...row, votes } : row))
      : undefined
  return {
    run: () => (votes++, client.setQueriesData({ queryKey: ['issues'] }, patch)),
    check: () => checkLists(votes, (list) => client.getQueryData(['issues', list])),
  }
}

function checkLists(votes, rowsIn) {
  for (const list of numbers(PAGE_SIZE / STEP).map((back) => EDITED / STEP - back)) {
    assert.equal(rowsIn(list).find(({ id }) => id === EDITED).votes, votes)
  }
}

const MANY = 'switchyard, 2,000 lists'
const times = await race(
  { [OURS]: await ours(200), [PEER]: peer(200), [MANY]: await ours(2000) },
  { rounds: 21, inProcess: true },
)
report('One edit, with 200 cached lists of 50 rows', { [OURS]: times[OURS], [PEER]: times[PEER] })
goal(`the time of ${PEER}`, times[OURS] / times[PEER], 0.2)
report('One edit as the cache grows', { '200 lists': times[OURS], '2,000 lists': times[MANY] })
goal('time with ten times the lists', times[MANY] / times[OURS], 2)
