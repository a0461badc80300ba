// Usage: node spec/package/size.js [--modules]
//
// Measures what an app ships for a set of imports: minified and gzipped, with Svelte left out.
import { relative } from 'node:path'
import { gzipSync } from 'node:zlib'
import terser from '@rollup/plugin-terser'
import { rollup } from 'rollup'
import { inputOptions } from '../../demo/bundleApp.js'

const optional = 'addons/|persist/|devalue|idb'
const budgets = [
  {
    names: 'Router, Viewport, RouteLink',
    limit: 22_500,
    // The router is over its goal. Its limit only keeps it from growing further.
    goal: 12_000,
    absent: `${optional}|stores/|HashHistory|LocationStore|RouteMatcher`,
  },
  {
    names: 'EntityStore',
    limit: 5000,
    absent: `${optional}|router/|history/|matching/|components/|path-to-regexp|EntityIndex|UndoHistory|CollectionStore`,
  },
  {
    names: 'Store, Computed',
    limit: 2000,
    absent: `${optional}|stores/|router/|history/|matching/|components/|path-to-regexp`,
  },
]

async function measure(names) {
  const entry = {
    name: 'entry',
    resolveId(id) {
      if (id === 'entry') return id
      return id === 'svelte-switchyard' ? this.resolve('./dist/index.js') : null
    },
    load: (id) => (id === 'entry' ? `export { ${names} } from 'svelte-switchyard'` : null),
  }
  const options = inputOptions('entry', { plugins: [entry, terser({ module: true })] })
  const bundle = await rollup({ ...options, external: /^svelte($|\/)/ })
  const [{ code, modules }] = (await bundle.generate({})).output
  const shipped = Object.entries(modules)
    .map(([id, { renderedLength }]) => ({
      file: relative('.', id).replaceAll('\\', '/'),
      length: renderedLength,
    }))
    .filter(({ length }) => length > 0)
  return { size: gzipSync(code, { level: 9 }).length, shipped }
}

for (const { names, limit, goal = limit, absent } of budgets) {
  const { size, shipped } = await measure(names)
  const strays = shipped.filter(({ file }) => new RegExp(`/(${absent})`).test(file))
  const isWithin = size <= limit && !strays.length
  console.log(`${isWithin ? 'ok  ' : 'FAIL'} ${names}: ${size} B of ${limit}`)
  if (size > goal) console.log(`  The goal of ${goal} B is missed by ${size - goal} B.`)
  for (const { file } of strays) console.log(`  ${file} does not belong in this bundle.`)
  if (!isWithin) process.exitCode = 1

  if (process.argv.includes('--modules')) {
    for (const { file, length } of shipped.sort((a, b) => b.length - a.length)) {
      console.log(`${String(length).padStart(10)} B before minifying  ${file}`)
    }
  }
}
