import { mkdtempSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { chromium } from '@playwright/test'
import { bundleApp } from '../../demo/bundleApp.js'
import { chromiumOptions } from '../browser/support/chromium.js'
import { serveApp } from '../browser/support/fixtureApp.js'

const fromRoot = createRequire(new URL('../../package.json', import.meta.url))

/** This folder is a package of its own, in which the kit's name means nothing. */
const builtKit = {
  name: 'built-kit',
  resolveId: (id) => (/^svelte-switchyard($|\/)/.test(id) ? fromRoot.resolve(id) : null),
}

/** Unlike the specs' quick bundles, rollup's leave out Svelte's development checks, as an app's do. */
const bundler = (folder, output) => bundleApp(folder, output, { plugins: [builtKit] })

/** A page's clock is coarse unless it is isolated from other origins. */
function isolate(request, response, next) {
  response.setHeader('Cross-Origin-Opener-Policy', 'same-origin')
  response.setHeader('Cross-Origin-Embedder-Policy', 'require-corp')
  next()
}

/**
 * Calls `work` with `open(folder, path, config, api?)`, which gives a page that shows the app there.
 * `api` is a middleware that sees each request first.
 */
export async function inChromium(work) {
  const cache = mkdtempSync(join(tmpdir(), 'switchyard-bench-'))
  const browser = await chromium.launch(chromiumOptions())
  const apps = []

  async function open(folder, path, config, api = (request, response, next) => next()) {
    const source = fileURLToPath(new URL(folder, import.meta.url))
    const middleware = (request, response, next) =>
      isolate(request, response, () => api(request, response, next))
    const app = await serveApp(source, { cache, bundler, config, middleware })
    apps.push(app)
    const page = await browser.newPage()
    page.on('pageerror', (error) => {
      throw error
    })
    await page.goto(app.url(path))
    return page
  }

  console.log(`Chromium ${browser.version()}`)
  try {
    await work(open)
  } finally {
    await browser.close()
    for (const app of apps) app.close()
    rmSync(cache, { recursive: true })
  }
}
