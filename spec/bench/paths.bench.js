import assert from 'node:assert/strict'
import { goal, OURS, race, report } from './measure.js'
import { githubPaths, visitsTo } from './paths/github.js'
import { matchers } from './paths/matchers.js'

const URL_COUNT = 20_000

/** Checks the route and params of every URL once, and in each timed run that all are found. */
function contender(library, paths) {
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

async function timePerLookup(contenders, rounds) {
  const times = await race(contenders, { rounds, sliceMs: 60 })
  return Object.fromEntries(Object.entries(times).map(([name, ms]) => [name, ms / URL_COUNT]))
}

const contenders = Object.fromEntries(
  Object.keys(matchers).map((library) => [library, contender(library, githubPaths)]),
)
const figures = await timePerLookup(contenders, 15)
const { [OURS]: ours, ...peers } = figures
report(`One lookup among GitHub's ${githubPaths.length} REST paths`, figures)
goal('time against the fastest peer', ours / Math.min(...Object.values(peers)), 0.75)

// Each copy differs in its first segment, so that the URLs keep their depth.
const tenfold = githubPaths.flatMap((path) =>
  Array.from({ length: 10 }, (_, copy) => path.replace(/^\/[^/]+/, (first) => first + copy)),
)
const [few, many] = [githubPaths, tenfold].map((paths) => `${paths.length} routes`)
const scaling = await timePerLookup(
  { [few]: contenders[OURS], [many]: contender(OURS, tenfold) },
  21,
)
report('One lookup as the table grows', scaling)
goal('time with ten times the routes', scaling[many] / scaling[few], 2)
