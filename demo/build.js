// Usage: node demo/build.js [DEMO...]
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { transform } from 'esbuild'
import { buildData as buildAtlasData } from './atlas/buildData.js'
import { bundleApp } from './bundleApp.js'
import { buildData as buildGuideData } from './guide/server/buildData.js'
import { linkBundle } from './linkBundle.js'

const root = fileURLToPath(new URL('.', import.meta.url))
const chosen = process.argv.slice(2)
const demos = chosen.length ? chosen : ['atlas', 'guide', 'todo', 'blog']

const minify = {
  name: 'minify',
  renderChunk: async (code) => (await transform(code, { minify: true, format: 'esm' })).code,
}
let cache

async function build(name) {
  const folder = join(root, name)
  const output = join(root, 'dist', name)
  rmSync(output, { recursive: true, force: true })
  cache = await bundleApp(folder, output, { plugins: [minify], cache })
  const page = readFileSync(join(folder, 'index.html'), 'utf8')
  writeFileSync(join(output, 'index.html'), linkBundle(page, `/${name}`))
  if (name === 'atlas') await buildAtlasData(join(output, 'assets'))
  if (name === 'guide') await buildGuideData(join(output, 'assets'))
}

mkdirSync(join(root, 'dist'), { recursive: true })
cpSync(join(root, 'index.html'), join(root, 'dist/index.html'))
for (const name of demos) {
  if (existsSync(join(root, name, 'main.ts'))) await build(name)
}
