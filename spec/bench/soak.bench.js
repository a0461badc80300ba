// 5,000 navigations of every kind must leave nothing behind. Each count is taken on the same page.
import { heapOfObjects } from './heapOfObjects.js'
import { inChromium } from './inChromium.js'
import { formatBytes, goal } from './measure.js'

const WARM_UP = 1000
const LAP = 1000
const LAPS = 5

await inChromium(async (open) => {
  const page = await open('soak', '/')
  const devtools = await page.context().newCDPSession(page)

  async function countAfter(navigations) {
    const title = await page.evaluate((count) => globalThis.soak(count), navigations)
    if (title !== 'Home') throw new Error(`The lap ended on "${title}", not at home.`)
    // Some of the DOM goes only in a second collection, after a frame.
    for (let i = 0; i < 2; i++) {
      await page.evaluate(() => new Promise(requestAnimationFrame))
      await devtools.send('HeapProfiler.collectGarbage')
    }
    const { nodes, jsEventListeners: listeners } = await devtools.send('Memory.getDOMCounters')
    const { usedSize: heap } = await devtools.send('Runtime.getHeapUsage')
    return { listeners, nodes, heap, objects: await heapOfObjects(devtools) }
  }

  const counts = [await countAfter(WARM_UP)]
  for (let lap = 0; lap < LAPS; lap++) counts.push(await countAfter(LAP))

  console.log(`\nAfter ${WARM_UP} navigations to warm up`)
  for (const [lap, { listeners, nodes, heap, objects }] of counts.entries()) {
    const label = `and ${lap * LAP} more`.padEnd(16)
    console.log(
      `  ${label}${listeners} listeners, ${nodes} DOM nodes, ${formatBytes(objects)} of objects, ${formatBytes(heap)} with compiled code`,
    )
  }
  const [first, last] = [counts[0], counts.at(-1)]
  goal('listeners, against the start', last.listeners / first.listeners, 1)
  goal('DOM nodes, against the start', last.nodes / first.nodes, 1)
  goal('heap of objects, against the start', last.objects / first.objects, 1.01)
})
