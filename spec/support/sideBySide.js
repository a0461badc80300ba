// Usage: node spec/support/sideBySide.js LANE...
//
// Runs npm scripts in lanes that go side by side. A lane is a list of scripts with commas between.
// The first lane prints as it goes, and the others once all have ended, so that nothing is mixed.
import { spawn } from 'node:child_process'
import { once } from 'node:events'

async function run(script, print) {
  const start = Date.now()
  print(`\n== npm run ${script}\n`)
  const child = spawn(`npm run -s ${script}`, { shell: true, stdio: ['ignore', 'pipe', 'pipe'] })
  child.stdout.on('data', print)
  child.stderr.on('data', print)
  const [code] = await once(child, 'close')
  return { script, hasPassed: code === 0, seconds: Math.round((Date.now() - start) / 1000) }
}

async function runLane(lane, index) {
  const held = []
  const print = index ? (text) => held.push(text) : (text) => process.stdout.write(text)
  const results = []
  for (const script of lane.split(',')) results.push(await run(script, print))
  return { held, results }
}

const lanes = await Promise.all(process.argv.slice(2).map(runLane))
for (const text of lanes.flatMap(({ held }) => held)) process.stdout.write(text)

console.log()
for (const { script, hasPassed, seconds } of lanes.flatMap(({ results }) => results)) {
  console.log(`${hasPassed ? 'ok  ' : 'FAIL'} ${script} (${seconds} s)`)
  if (!hasPassed) process.exitCode = 1
}
