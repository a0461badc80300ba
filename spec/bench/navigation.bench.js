// From a click on a link until the new view is laid out and the link is marked as active.
import { inChromium } from './inChromium.js'
import { goal, median, OURS, report } from './measure.js'

const STARTS = { [OURS]: '/user/0', 'svelte-spa-router': '/#/user/0', 'sv-router': '/user/0' }
const ROUNDS = 8
const CLICKS = 25

await inChromium(async (open) => {
  for (const links of [10, 1000]) {
    const contenders = []
    for (const [name, path] of Object.entries(STARTS)) {
      contenders.push({ name, page: await open(`navigation/${name}`, path, { links }), times: [] })
    }
    // The first round only warms up.
    for (let round = 0; round <= ROUNDS; round++) {
      for (const { page, times } of round % 2 ? contenders : contenders.toReversed()) {
        const measured = await page.evaluate((count) => globalThis.timeClicks(count), CLICKS)
        if (round) times.push(...measured)
      }
    }
    await Promise.all(contenders.map(({ page }) => page.close()))

    const figures = Object.fromEntries(contenders.map(({ name, times }) => [name, median(times)]))
    const { [OURS]: ours, ...peers } = figures
    report(`Click to rendered, with ${links} links on the page`, figures)
    goal('against the faster peer', ours / Math.min(...Object.values(peers)), 1)
  }
})
