// Usage: node spec/package/size.js [--modules]
//
// Measures what an app ships for a set of imports: minified and gzipped, with Svelte left out.
// Fails only when a bundle holds a module that does not belong in it.
import { readdirSync, readFileSync } from 'node:fs'
import { basename, relative } from 'node:path'
import { gzipSync } from 'node:zlib'
import terser from '@rollup/plugin-terser'
import { rollup } from 'rollup'
import { inputOptions } from '../../demo/bundleApp.js'

const { dependencies, exports } = JSON.parse(readFileSync('package.json', 'utf8'))
const folders = readdirSync('lib')

/** Each set of imports, the folders and packages that it may draw on, and what is optional there. */
const bundles = [
  {
    names: 'Router, Viewport, RouteLink',
    sources: [
      'components',
      'router',
      'history',
      'matching',
      'dom',
      'url',
      'reactive',
      'path-to-regexp',
    ],
    optional: [
      'HashHistory',
      'LocationStore',
      'RouteMatcher',
      'ModalViewport',
      'Modals',
      'ModalPlan',
      'RoutedDialog',
      'link',
      'whileShown',
    ],
  },
  {
    names: 'EntityStore',
    sources: ['stores', 'reactive'],
    optional: ['CollectionStore', 'EditableRow', 'EntityIndex', 'UndoHistory'],
  },
  { names: 'Store, Computed', sources: ['reactive'] },
  {
    names: '*',
    sources: [...folders.filter((folder) => folder !== 'remote'), ...Object.keys(dependencies)],
  },
  {
    names: '*',
    entry: 'remote',
    sources: ['remote', 'stores', 'reactive', '@tanstack/query-core'],
  },
].filter(({ entry }) => !entry || `./${entry}` in exports)

/** The folder of lib/, or the package, that a file comes from. */
const sourceOf = (file) => /^(?:.*node_modules|dist)\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1]

async function measure(names, path) {
  const code = `export ${names === '*' ? names : `{ ${names} }`} from '${path}'`
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === 'entry' ? id : null),
    load: (id) => (id === 'entry' ? code : null),
  }
  const options = inputOptions('entry', { plugins: [entry, terser({ module: true })] })
  const bundle = await rollup({ ...options, external: /^svelte($|\/)/ })
  const [chunk] = (await bundle.generate({})).output
  const shipped = Object.entries(chunk.modules)
    .map(([id, { renderedLength, renderedExports }]) => ({
      file: relative('.', id).replaceAll('\\', '/'),
      length: renderedLength,
      provides: id.endsWith('.svelte') ? [basename(id, '.svelte')] : renderedExports,
    }))
    .filter(({ length }) => length > 0)
  return { size: gzipSync(chunk.code, { level: 9 }).length, shipped }
}

for (const { names, entry, sources, optional = [] } of bundles) {
  const { size, shipped } = await measure(names, exports[entry ? `./${entry}` : '.'].default)
  const strays = shipped.filter(
    ({ file, provides }) =>
      !['tslib', ...sources].includes(sourceOf(file)) ||
      provides.some((name) => optional.includes(name)),
  )
  const subject = names === '*' ? `All of svelte-switchyard${entry ? `/${entry}` : ''}` : names
  console.log(`${strays.length ? 'FAIL' : 'ok  '} ${subject}: ${size} B`)
  for (const { file } of strays) console.log(`  ${file} does not belong in this bundle.`)
  if (strays.length) process.exitCode = 1

  if (process.argv.includes('--modules')) {
    for (const { file, length } of shipped.sort((a, b) => b.length - a.length)) {
      console.log(`${String(length).padStart(10)} B before minifying  ${file}`)
    }
  }
}
