import { goal, OURS, report } from './measure.js'
import { githubPaths } from './paths/github.js'
import { contender, timePerLookup } from './paths/lookups.js'
import { matchers } from './paths/matchers.js'

const contenders = Object.fromEntries(
  Object.keys(matchers).map((library) => [library, contender(library, githubPaths)]),
)
const figures = await timePerLookup(contenders, 15)
const { [OURS]: ours, ...peers } = figures
report(`One lookup among GitHub's ${githubPaths.length} REST paths`, figures)
goal('time against the fastest peer', ours / Math.min(...Object.values(peers)), 0.75)
