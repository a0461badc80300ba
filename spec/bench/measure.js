// Measuring and reporting, shared by the suites.

/** The name under which a suite enters this kit. */
export const OURS = 'switchyard'

export function median(values) {
  const sorted = [...values].sort((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

/**
 * Times contenders in turns, so that a busy machine slows them all alike. Gives the median
 * milliseconds of one `run`, by name.
 *
 * A contender is `{ run, check? }`. In each round `run` is repeated for about `sliceMs` (once, if
 * that is 0), and then `check` gets its last result, off the clock. If `run` gives a promise, that
 * is awaited. `collect` clears the heap before each turn, for work that allocates much.
 * `inProcess` says that the work never waits, so that time given to other programs can be left out.
 */
export async function race(
  contenders,
  { rounds = 11, warmUps = 2, sliceMs = 30, collect = false, inProcess = false } = {},
) {
  const entries = Object.entries(contenders).map(([name, contender]) => ({
    name,
    contender,
    repeats: 1,
    times: [],
  }))
  for (let round = -warmUps; round < rounds; round++) {
    for (const entry of round % 2 ? entries.toReversed() : entries) {
      if (collect) globalThis.gc()
      const time = await timeTurn(
        entry.contender,
        entry.repeats,
        round < 0 ? sliceMs : 0,
        inProcess,
      )
      if (round < 0) entry.repeats = Math.max(1, Math.round(sliceMs / time))
      else entry.times.push(time)
    }
  }
  return Object.fromEntries(entries.map(({ name, times }) => [name, median(times)]))
}

async function timeTurn({ run, check }, repeats, atLeastMs, inProcess) {
  const start = performance.now()
  const cpuStart = process.cpuUsage()
  let count = 0
  let result
  do {
    for (let i = 0; i < repeats; i++) {
      result = run()
      if (result instanceof Promise) result = await result
    }
    count += repeats
    // While warming up, the clock is read less and less often, so that its own cost drops out.
    repeats = count
  } while (performance.now() - start < atLeastMs)
  const elapsed = performance.now() - start
  const { user, system } = process.cpuUsage(cpuStart)
  // The clock also counts other programs, and processor time also counts V8's helper threads.
  const time = (inProcess ? Math.min(elapsed, (user + system) / 1000 || elapsed) : elapsed) / count
  await check?.(result)
  return time
}

/** The bytes of heap that the result of `build` keeps alive. */
export async function retainedBytes(build) {
  const samples = []
  const kept = []
  for (let i = 0; i < 3; i++) {
    const before = await settledHeap()
    kept.push(await build())
    samples.push((await settledHeap()) - before)
  }
  // Emptied only here, so that the results are still in use while they are weighed.
  kept.length = 0
  return median(samples)
}

async function settledHeap() {
  await new Promise((resolve) => setTimeout(resolve))
  globalThis.gc()
  globalThis.gc()
  return process.memoryUsage().heapUsed
}

const round = (number) =>
  Number(number.toPrecision(3)).toLocaleString('en-US', { maximumFractionDigits: 6 })

export function formatTime(ms) {
  if (ms >= 1) return `${round(ms)} ms`
  return ms >= 1e-3 ? `${round(ms * 1e3)} µs` : `${round(ms * 1e6)} ns`
}

export const formatBytes = (bytes) => `${round(bytes)} B`

/** Prints each contender's figure, and ours as a multiple of it. */
export function report(title, figures, format = formatTime) {
  console.log(`\n${title}`)
  for (const [name, figure] of Object.entries(figures)) {
    const ratio =
      name === OURS || !(OURS in figures)
        ? ''
        : `ours is ${Number((figures[OURS] / figure).toPrecision(2))}x`
    console.log(`  ${name.padEnd(34)}${format(figure).padStart(12)}   ${ratio}`.trimEnd())
  }
}

/** Prints a ratio beside its goal. A miss is shown but fails nothing, since timings are noisy. */
export function goal(label, ratio, atMost) {
  const verdict = ratio <= atMost ? 'met' : 'MISSED'
  console.log(`  goal ${verdict}: ${label} is ${Number(ratio.toPrecision(3))}x, at most ${atMost}x`)
}
