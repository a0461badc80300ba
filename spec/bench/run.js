// Usage: node spec/bench/run.js [suite...]
// A suite is a file here named <suite>.bench.js. Each runs in a process of its own, against dist/.
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const folder = fileURLToPath(new URL('.', import.meta.url))
const SUFFIX = '.bench.js'

function fail(message) {
  console.error(message)
  process.exit(1)
}

function installPeers() {
  const { devDependencies } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const isInstalled = (name) => existsSync(join(folder, 'node_modules', name))
  if (Object.keys(devDependencies).every(isInstalled)) return
  console.log('Installing the peers to compare with...')
  const command = 'npm ci --include=dev --no-audit --no-fund --loglevel=error'
  const { status } = spawnSync(command, { cwd: folder, stdio: 'inherit', shell: true })
  if (status !== 0) fail('The peers could not be installed. Run "npm ci" in spec/bench.')
}

/** With the `browser` condition, Svelte is the runtime that an app has, not the server's stubs. */
function runSuite(name) {
  const file = join(folder, name + SUFFIX)
  const inBrowser = readFileSync(file, 'utf8').startsWith('// conditions: browser')
  const flags = [
    '--expose-gc',
    '--conditions=production',
    ...(inBrowser ? ['--conditions=browser'] : []),
  ]
  const env = { ...process.env, NODE_ENV: 'production' }
  console.log(`\n# ${name}`)
  return spawnSync(process.execPath, [...flags, file], { stdio: 'inherit', env }).status === 0
}

const suites = readdirSync(folder)
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length))
const wanted = process.argv.length > 2 ? process.argv.slice(2) : suites
const unknown = wanted.find((name) => !suites.includes(name))
if (unknown) fail(`There is no suite "${unknown}". Choose from: ${suites.join(', ')}.`)
if (!existsSync(join(folder, '../../dist/core.js'))) fail('There is no build. Run "npm run build".')

installPeers()
console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}`)
const broken = wanted.filter((name) => !runSuite(name))
if (broken.length) fail(`\nThese suites gave a wrong result or crashed: ${broken.join(', ')}.`)
