import { execSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { buildOnce } from '../support/buildOnce.js'
import { test as base } from '../support/test.js'

export { expect } from '../support/test.js'

const folder = fileURLToPath(new URL('.', import.meta.url))

function installOriginals() {
  const { devDependencies } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const isInstalled = (name) => existsSync(join(folder, 'node_modules', name))
  if (Object.keys(devDependencies).every(isInstalled)) return
  // As a flag, since the settings that `npm run` passes down outrank those of .npmrc.
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { cwd: folder })
}

type Journey = (url: (path: string) => string) => Promise<void>

export const test = base.extend<{
  /**
   * Makes one journey through an app on its first library, and again through its port, which
   * differs from it only by what docs/migrating.md says to change.
   */
  onBoth(app: string, journey: Journey, options?: { basePath: string }): Promise<void>
}>({
  async onBoth({ page, serve }, use, { project }) {
    await buildOnce(join(project.outputDir, 'originals'), installOriginals)
    const warnings = []
    page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()))

    await use(async (app, journey, options) => {
      for (const version of ['original', 'ported']) {
        const { url } = await serve(join(app, version), options)
        await base.step(version, () => journey(url))
      }
      base.expect(warnings, 'warnings in the page').toEqual([])
    })
  },
})
