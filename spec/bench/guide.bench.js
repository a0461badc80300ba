// A list and a row's page over the guide's REST API: the requests and the waiting of each step.
import { buildDatabase } from '../../demo/guide/server/buildData.js'
import { listen } from '../../demo/server.js'
import { DEBOUNCE_MS, journey, LATENCY_MS, SEARCHES, STEPS } from './guide/journey.js'
import { Server } from './guide/Server.js'
import { inChromium } from './inChromium.js'
import { formatTime, goal, median, OURS } from './measure.js'

const PEER = 'sv-router + svelte-query'
/** The same app, with code that looks for a row in each cached list before it asks the server. */
const SEEDED_PEER = `${PEER}, initialData`
const APPS = {
  [OURS]: { folder: 'switchyard' },
  [PEER]: { folder: 'sv-router' },
  [SEEDED_PEER]: { folder: 'sv-router', searchesLists: true },
}
const ROUNDS = 3

/** Signs in, and asks for the totals by which the journey knows that a list has arrived. */
async function prepare(server) {
  const { origin, close } = await listen([server.middleware])
  const call = async (path, init) => (await fetch(`${origin}/api${path}`, init)).json()
  const { token } = await call('/session', { method: 'POST', body: '{"name":"Ada"}' })
  const headers = { Authorization: `Bearer ${token}` }
  const totals = new Map()
  for (const q of ['', ...SEARCHES]) {
    totals.set(q, String((await call(`/cities?q=${q}`, { headers })).total))
  }
  close()
  return { token, totals }
}

/** For each app, the median time and the most requests of what `pick` takes from a journey. */
function report(title, journeys, pick) {
  console.log(`\n${title}`)
  const figures = {}
  for (const [name, rounds] of Object.entries(journeys)) {
    const sums = (key) =>
      rounds.map((steps) => pick(steps).reduce((sum, step) => sum + step[key], 0))
    const [time, frames, requests] = [
      median(sums('time')),
      median(sums('frames')),
      Math.max(...sums('requests')),
    ]
    figures[name] = { time, frames, requests }
    console.log(`  ${name.padEnd(40)}${formatTime(time).padStart(9)}   requests: ${requests}`)
  }
  return figures
}

const reach = (label, isMet) => console.log(`  goal ${isMet ? 'met' : 'MISSED'}: ${label}`)

const GOALS = {
  open: ({ requests }) => reach('no request', requests === 0),
  hover: ({ requests, frames }) =>
    reach(`one request, and content within two frames (${frames})`, requests === 1 && frames <= 2),
  back: ({ requests }) => reach('no request', requests === 0),
  edit: ({ requests }) => reach('all right at once; the write, and one refetch', requests === 2),
  type: ({ requests }) => reach('one request', requests === 1),
}

await buildDatabase()
const server = new Server()
const { token, totals } = await prepare(server)

await inChromium(async (open) => {
  const pages = {}
  const journeys = {}
  for (const [name, { folder, searchesLists }] of Object.entries(APPS)) {
    const config = { token, debounce: DEBOUNCE_MS, searchesLists }
    pages[name] = await open(`guide/${folder}`, '/', config, server.middleware)
    journeys[name] = []
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const name in pages) journeys[name].push(await journey(pages[name], server, totals))
  }

  console.log(`Time to content and requests, at a latency of ${LATENCY_MS} ms`)
  for (const [step, title] of Object.entries(STEPS)) {
    GOALS[step](report(title, journeys, (steps) => [steps[step]])[OURS])
  }

  const { [OURS]: ours, ...peers } = report('The whole journey', journeys, Object.values)
  for (const [name, peer] of Object.entries(peers)) {
    console.log(`  Against ${name}:`)
    goal('the number of requests', ours.requests / peer.requests, 1)
    goal('the waiting', ours.time / peer.time, 0.5)
    const ratio = (ours.time - DEBOUNCE_MS) / (peer.time - DEBOUNCE_MS)
    console.log(`  without the debounce, which is alike in both, it is ${ratio.toFixed(2)}x`)
  }
})
