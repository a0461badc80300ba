import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Page } from '@playwright/test'
import { type Project, run } from './Project.js'
import { serveBuild, serveInDevelopment } from './servers.js'
import { asInCheckout, expect, manifest, root, test } from './test.js'

const oldestSvelte = `svelte@${manifest.peerDependencies.svelte.replace('^', '')}`

async function useTheApp(page: Page, origin: string) {
  await page.goto(`${origin}/users/ann`)
  await expect(page.getByRole('heading')).toHaveText('Ann', { timeout: 30_000 })
  await page.getByRole('button', { name: 'Rename' }).click()
  await expect(page.getByRole('heading')).toHaveText('Anna')

  await page.getByRole('link', { name: 'Home' }).click()
  await page.getByRole('link', { name: 'Anna' }).click()
  await expect(page.getByRole('heading')).toHaveText(['Anna'])
  await expect(page).toHaveURL(`${origin}/users/ann`)

  await page.goBack()
  await expect(page.getByRole('heading')).toHaveText(['Users'])
  await page.reload()
  await expect(page.getByText('Renames: 1')).toBeVisible()
}

async function useTheBuild(page: Page, app: Project, index: string) {
  const server = await serveBuild(app, { index })
  await useTheApp(page, server.origin).finally(server.close)
}

/** Runs and type-checks a script that imports the remote entry, in a project that has the kit. */
function useTheRemoteEntry(project: Project) {
  project.copy(join(root, 'spec/package/remote/main.js'), 'remote.js')
  const runScript = () => project.run('node', 'remote.js')
  expect(runScript).toThrow("Cannot find package '@tanstack/query-core'")

  project.install(asInCheckout('@tanstack/query-core'))
  expect(JSON.parse(runScript())).toEqual({ title: 'First', stored: 1 })
  expect(run(root, 'node', 'spec/support/checkTypes.js', project.folder)).toMatch(/^ok/)
}

test('publint finds nothing in the tarball', ({ tarball }) => {
  expect(run(root, 'npx', 'publint', 'run', tarball, '--strict')).toContain('All good')
})

test('every entry point has types that resolve', ({ tarball }) => {
  expect(run(root, 'npx', 'attw', tarball, '--no-emoji')).toMatch(/bundler\W.*OK/)
})

test('the tarball works in a Vite app, built and in development', async ({
  app,
  tarball,
  page,
}) => {
  app.install(tarball, asInCheckout('svelte'), 'vite@8', '@sveltejs/vite-plugin-svelte@7')
  app.run('npx', 'vite', 'build')
  await useTheBuild(page, app, 'dist/index.html')

  const server = await serveInDevelopment(app)
  await useTheApp(page, server.origin).finally(server.close)
})

test('the git URL works in a rollup app, on the oldest Svelte, and has the remote entry', async ({
  app,
  page,
}) => {
  const commit = run(root, 'git', 'rev-parse', 'HEAD').trim()
  const tools = ['rollup', 'rollup-plugin-svelte', '@rollup/plugin-node-resolve'].map(asInCheckout)
  app.install(`git+${pathToFileURL(root)}#${commit}`, oldestSvelte, ...tools)
  app.run('npx', 'rollup', '--config')
  await useTheBuild(page, app, 'index.html')
  useTheRemoteEntry(app)
})

for (const svelte of [asInCheckout('svelte'), oldestSvelte]) {
  test(`types reach a consumer on ${svelte}, and catch its mistakes`, ({ app, tarball }) => {
    app.install(tarball, svelte)
    expect(run(root, 'node', 'spec/support/checkTypes.js', app.folder)).toMatch(/^ok/)
  })
}

test('the core loads in plain Node and touches no browser global', ({ app, tarball }) => {
  app.install(tarball, asInCheckout('svelte'))
  for (const way of ['import', 'require']) {
    expect(JSON.parse(app.run('node', 'core.cjs', way))).toEqual({ touched: [], uid: 'ann' })
  }
})

test('the remote entry loads and has types, once its optional peer is installed', ({
  project,
  tarball,
}) => {
  for (const file of ['package.json', 'tsconfig.json']) {
    project.copy(join(root, 'spec/package/app', file), file)
  }
  project.install(tarball, asInCheckout('svelte'))
  useTheRemoteEntry(project)
})

test('the unit specs and the scenarios pass on the oldest Svelte', ({ project }) => {
  for (const file of run(root, 'git', 'ls-files', '-z').split('\0').filter(Boolean)) {
    project.copy(join(root, file), file)
  }
  // The development tools ask for a newer Svelte than the kit does.
  project.install('--ignore-scripts', '--force', '--save-dev', oldestSvelte)
  const { version } = JSON.parse(project.read('node_modules/svelte/package.json'))
  expect(`svelte@${version}`).toBe(oldestSvelte)
  project.run('npm', 'run', 'test:unit')
  // Playwright is told to leave a consumer's files uncompiled, but these are the specs themselves.
  project.edit('playwright.config.js', '/switchyard-consumer-*/', '/no-such-folder/')
  // These, with `experimental.async`, need a later Svelte, as docs/loading.md says.
  const skipped = '@long|a first view is awaited|a kept one awaits nothing'
  const scenarios = ['--project=chromium', `--grep-invert=${skipped}`, 'spec/browser/scenarios']
  project.run('npx', 'playwright', 'test', ...scenarios)
})
