// From Back until a list of 2,000 rows is laid out, and scrolled to where it was.
import { inChromium } from './inChromium.js'
import { goal, median, OURS, report } from './measure.js'

const REBUILT = `${OURS}, rebuilt`
const APPS = [
  [OURS, 'back/switchyard', { isKept: true }],
  [REBUILT, 'back/switchyard', { isKept: false }],
  ['sv-router', 'back/sv-router', {}],
]
const ROUNDS = 5
const TRIPS = 3

await inChromium(async (open) => {
  const contenders = []
  for (const [name, folder, config] of APPS) {
    contenders.push({ name, page: await open(folder, '/', config), trips: [] })
  }
  // The first round only warms up.
  for (let round = 0; round <= ROUNDS; round++) {
    for (const { page, trips } of round % 2 ? contenders : contenders.toReversed()) {
      const measured = await page.evaluate((count) => globalThis.timeTrips(count), TRIPS)
      if (round) trips.push(...measured)
    }
  }

  const figuresOf = (leg) =>
    Object.fromEntries(contenders.map(({ name, trips }) => [name, median(trips.map(leg))]))
  const back = figuresOf((trip) => trip.back)
  report('Back to 2,000 rows, until laid out and scrolled', back)
  goal('kept, against sv-router', back[OURS] / back['sv-router'], 0.5)
  report(
    'From those rows to one of them, until laid out',
    figuresOf((trip) => trip.away),
  )
})
