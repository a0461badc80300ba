import { existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { bundleApp, linkBundle } from '../../../demo/bundleApp.js'
import { fallback, files, listen, under } from '../../../demo/server.js'
import { buildOnce } from './buildOnce.js'

const root = fileURLToPath(new URL('../../..', import.meta.url))
const entries = new Map([
  ['svelte-switchyard', join(root, 'lib/index.ts')],
  ['svelte-switchyard/core', join(root, 'lib/core.ts')],
])

/** A rollup plugin that takes the kit from lib/, so that a spec needs no build. */
export const kitFromSource = { name: 'kit-from-source', resolveId: (id) => entries.get(id) }

/** Bundles the app in `folder`, unless `cache` already has it. Returns the bundle's folder. */
function bundleOnce(folder, cache, classic) {
  const name = relative(root, folder).replace(/\W/g, '-') + (classic ? '-classic' : '')
  return buildOnce(join(cache, name), (draft) =>
    bundleApp(folder, draft, { classic, plugins: [kitFromSource] }),
  )
}

function pageOf(folder, fixture, head) {
  const own = join(folder, 'index.html')
  const html = readFileSync(existsSync(own) ? own : new URL('index.html', import.meta.url), 'utf8')
  const settings = JSON.stringify(fixture).replaceAll('<', '\\u003c')
  return html.replace('</head>', () => `${head}<script>fixture = ${settings}</script></head>`)
}

/**
 * Serves the app in `folder` on a free port, which gives it storage of its own.
 * The page finds `basePath` and the entries of `config` in the global `fixture`.
 */
export async function serveApp(folder, options) {
  const { cache, basePath = '', config, head = '', middleware } = options
  const bundle = await bundleOnce(folder, cache, false)
  const html = linkBundle(pageOf(folder, { basePath, ...config }, head), basePath)
  const app = under(
    basePath,
    files(bundle),
    fallback(() => html),
  )
  const { origin, close } = await listen(middleware ? [middleware, app] : [app])
  return { origin, html, close, url: (path = '/') => origin + basePath + path }
}

/** Writes the app in `folder` as a page that works from a `file:` URL, and returns that URL. */
export async function writeApp(folder, { cache, config = {}, head = '' }) {
  const bundle = await bundleOnce(folder, cache, true)
  const page = join(mkdtempSync(join(bundle, 'page-')), 'index.html')
  const html = pageOf(folder, { basePath: '', ...config }, head)
  writeFileSync(page, linkBundle(html, '..', { classic: true }))
  return pathToFileURL(page).href
}
