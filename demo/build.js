// Usage: node demo/build.js [DEMO...]
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import terser from '@rollup/plugin-terser'
import { buildData } from './atlas/buildData.js'
import { bundleApp, linkBundle } from './bundleApp.js'

const root = fileURLToPath(new URL('.', import.meta.url))
const chosen = process.argv.slice(2)
const demos = chosen.length ? chosen : ['atlas', 'todo', 'blog']

async function build(name) {
  const folder = join(root, name)
  const output = join(root, 'dist', name)
  rmSync(output, { recursive: true, force: true })
  await bundleApp(folder, output, { plugins: [terser()] })
  const page = readFileSync(join(folder, 'index.html'), 'utf8')
  writeFileSync(join(output, 'index.html'), linkBundle(page, `/${name}`))
  if (name === 'atlas') await buildData(join(output, 'assets'))
}

mkdirSync(join(root, 'dist'), { recursive: true })
cpSync(join(root, 'index.html'), join(root, 'dist/index.html'))
for (const name of demos) {
  if (existsSync(join(root, name, 'main.ts'))) await build(name)
}
