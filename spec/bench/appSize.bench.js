// What routing adds to the scripts of a three-page app that Vite builds, minified and gzipped.
// The apps are installed outside the checkout, as a user's would be, so that they share one Svelte.
import { execSync } from 'node:child_process'
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { VERSION } from 'svelte/compiler'
import { OURS, report } from './measure.js'

const TOOLS = [
  `svelte@${VERSION}`,
  'vite@7',
  '@sveltejs/vite-plugin-svelte@6',
  '@sveltejs/kit@2',
  '@sveltejs/adapter-static@3',
]

const root = fileURLToPath(new URL('../..', import.meta.url))
const apps = mkdtempSync(join(tmpdir(), 'switchyard-bench-'))
const run = (command, cwd) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim()
const versionOf = (name) =>
  JSON.parse(readFileSync(join(apps, 'node_modules', name, 'package.json'), 'utf8')).version

function install() {
  cpSync(join(root, 'spec/bench/appSize'), apps, { recursive: true })
  cpSync(join(apps, 'pages'), join(apps, 'sveltekit/src/lib'), { recursive: true })
  // Under its own name, svelte-check would try to load it in the checkout.
  cpSync(join(apps, 'sveltekitConfig.js'), join(apps, 'sveltekit/svelte.config.js'))
  for (const app of ['plain', 'switchyard']) {
    for (const file of ['index.html', 'main.js', 'vite.config.js']) {
      cpSync(join(root, 'spec/package/app', file), join(apps, app, file))
    }
  }
  writeFileSync(join(apps, 'package.json'), '{ "type": "module" }')
  const tarball = run(`npm pack --silent "${root}"`, apps)
  run(`npm install --include=dev --no-audit --no-fund ./${tarball} ${TOOLS.join(' ')}`, apps)
}

/** The scripts are gzipped as one, so that SvelteKit does not pay for splitting them by page. */
function sizeOf(app) {
  run('npx vite build', join(apps, app))
  const dist = join(apps, app, 'dist')
  const scripts = readdirSync(dist, { recursive: true }).filter((file) => file.endsWith('.js'))
  const code = Buffer.concat(scripts.sort().map((file) => readFileSync(join(dist, file))))
  return gzipSync(code, { level: 9 }).length
}

const formatSize = (bytes) => `${(bytes / 1000).toFixed(1)} kB`

try {
  install()
  const plain = sizeOf('plain')
  console.log(`Vite ${versionOf('vite')}, Svelte ${VERSION}: ${formatSize(plain)} with no router`)
  const growth = {
    [OURS]: sizeOf('switchyard') - plain,
    [`SvelteKit ${versionOf('@sveltejs/kit')}`]: sizeOf('sveltekit') - plain,
  }
  report('Growth of a three-page app, gzipped', growth, formatSize)
} finally {
  rmSync(apps, { recursive: true })
}
