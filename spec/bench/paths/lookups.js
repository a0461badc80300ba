import assert from 'node:assert/strict'
import { race } from '../measure.js'
import { visitsTo } from './github.js'
import { matchers } from './matchers.js'

const URL_COUNT = 20_000

/** Checks the route and params of every URL once, and in each timed run that all are found. */
export function contender(library, paths) {
  const { find, read } = matchers[library](paths)
  const visits = visitsTo(paths, URL_COUNT)
  for (const visit of visits) {
    const [path, params] = read(find(visit.url))
    assert.deepEqual(
      { library, url: visit.url, path, params: { ...params } },
      { library, ...visit },
    )
  }

  const urls = visits.map((visit) => visit.url)
  function run() {
    let found = 0
    for (const url of urls) if (find(url)) found++
    return found
  }

  // find-my-way generates a function per route, and each needs many calls to be optimized.
  const warmUntil = performance.now() + 2000
  for (let pass = 0; pass < 100 && performance.now() < warmUntil; pass++) run()
  return { run, check: (found) => assert.equal(found, URL_COUNT) }
}

export async function timePerLookup(contenders, rounds) {
  const times = await race(contenders, { rounds, sliceMs: 60 })
  return Object.fromEntries(Object.entries(times).map(([name, ms]) => [name, ms / URL_COUNT]))
}
