// A process of its own, since a table that is built among the peers' garbage is scattered in memory.
import { goal, OURS, report } from './measure.js'
import { githubPaths } from './paths/github.js'
import { contender, timePerLookup } from './paths/lookups.js'

// Each copy differs in its first segment, so that the URLs keep their depth.
const tenfold = githubPaths.flatMap((path) =>
  Array.from({ length: 10 }, (_, copy) => path.replace(/^\/[^/]+/, (first) => first + copy)),
)
const [few, many] = [githubPaths, tenfold].map((paths) => `${paths.length} routes`)
const scaling = await timePerLookup(
  { [few]: contender(OURS, githubPaths), [many]: contender(OURS, tenfold) },
  21,
)
report('One lookup as the table grows', scaling)
goal('time with ten times the routes', scaling[many] / scaling[few], 2)
