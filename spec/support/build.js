// Builds dist/ with rollup, unless it was built from the very sources that are there.
import { execSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

const stampFile = 'node_modules/.cache/switchyard/built-from'
const sources = ['rollup.config.mjs', 'tsconfig.json', 'package-lock.json', ...filesIn('lib')]

function filesIn(folder) {
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true }) : []
  return names.map((name) => join(folder, name)).filter((path) => statSync(path).isFile())
}

/** The output counts too, so that a build which was changed or removed is made again. */
function stamp() {
  const hash = createHash('sha1')
  for (const file of [...sources, ...filesIn('dist')].filter(existsSync).sort()) {
    hash.update(`${file}\0`).update(readFileSync(file))
  }
  return hash.digest('hex')
}

if (!existsSync(stampFile) || readFileSync(stampFile, 'utf8') !== stamp()) {
  execSync('npx rollup --config --silent', { stdio: 'inherit' })
  mkdirSync(dirname(stampFile), { recursive: true })
  writeFileSync(stampFile, stamp())
}
