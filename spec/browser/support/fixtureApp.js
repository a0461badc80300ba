import { existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { linkBundle } from '../../../demo/linkBundle.js'
import { fallback, files, listen, under } from '../../../demo/server.js'
import { buildOnce } from './buildOnce.js'
import { bundleFixture } from './bundleFixture.js'

const root = fileURLToPath(new URL('../../..', import.meta.url))

/** Bundles the app in `folder`, unless `cache` already has it. Returns the bundle's folder. */
function bundleOnce(folder, { cache, bundler = bundleFixture, classic, asyncSvelte }) {
  const name = [relative(root, folder), classic && 'classic', asyncSvelte && 'async']
  return buildOnce(join(cache, name.filter(Boolean).join('-').replace(/\W/g, '-')), (draft) =>
    bundler(folder, draft, { classic, asyncSvelte }),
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
  const { basePath = '', config, head = '', middleware } = options
  const bundle = await bundleOnce(folder, options)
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
export async function writeApp(folder, { config = {}, head = '', ...options }) {
  const bundle = await bundleOnce(folder, { ...options, classic: true })
  const page = join(mkdtempSync(join(bundle, 'page-')), 'index.html')
  const html = pageOf(folder, { basePath: '', ...config }, head)
  writeFileSync(page, linkBundle(html, '..', { classic: true }))
  return pathToFileURL(page).href
}
