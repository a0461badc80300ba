import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { chromium } from '@playwright/test'
import { chromiumOptions } from '../browser/support/chromium.js'
import { serveApp } from '../browser/support/fixtureApp.js'
import { goal, median, OURS, report } from './measure.js'

const BARE = 'IndexedDB'
const SMALL = 10_000
const LARGE = 100_000
const ROUNDS = Number(process.env.ROUNDS ?? 3)

const scratch = mkdtempSync(join(tmpdir(), 'switchyard-bench-'))
const folder = fileURLToPath(new URL('persistence', import.meta.url))
const app = await serveApp(folder, { cache: scratch })
const samples = []

/** A new profile on disk for each turn, so that none pays for tidying up after another. */
async function takeTurn(name, count) {
  const profile = mkdtempSync(join(scratch, 'profile-'))
  const context = await chromium.launchPersistentContext(profile, chromiumOptions())
  try {
    const page = await context.newPage()
    for (const work of ['save', 'reopen', 'reopen', 'reopen', 'changeOne']) {
      await page.goto(app.url())
      const times = await page.evaluate(
        ([work, name, count]) => globalThis.bench[work](name, count),
        [work, name, count],
      )
      samples.push({ work, name, count, times })
    }
  } finally {
    await context.close()
  }
}

try {
  for (let round = 0; round < ROUNDS; round++) {
    for (const count of [SMALL, LARGE]) {
      for (const name of round % 2 ? [BARE, OURS] : [OURS, BARE]) await takeTurn(name, count)
    }
  }
} finally {
  app.close()
  rmSync(scratch, { recursive: true, maxRetries: 5 })
}

function timeOf(work, name, count) {
  const matching = samples.filter((s) => s.work === work && s.name === name && s.count === count)
  return median(matching.flatMap(({ times }) => times))
}

for (const [work, title] of [
  ['save', 'Saving'],
  ['reopen', 'Reopening, and listing in order,'],
  ['changeOne', 'Saving one changed row of'],
]) {
  for (const count of [SMALL, LARGE]) {
    const figures = { [OURS]: timeOf(work, OURS, count), [BARE]: timeOf(work, BARE, count) }
    report(`${title} ${count.toLocaleString('en-US')} rows, in Chromium`, figures)
  }
  const time = timeOf(work, OURS, LARGE)
  if (work === 'changeOne') goal('time at ten times the rows', time / timeOf(work, OURS, SMALL), 2)
  else goal('time against bare IndexedDB', time / timeOf(work, BARE, LARGE), 1.5)
}
