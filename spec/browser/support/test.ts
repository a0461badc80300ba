import { execSync } from 'node:child_process'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { dirname, join, resolve } from 'node:path'
import { test as base, expect } from '@playwright/test'
import { serveDemos } from '../../../demo/serveDemos.js'
import { buildOnce } from './buildOnce.js'
import { chromiumOptions } from './chromium.js'
import { firefoxOptions } from './firefox.js'
import { serveApp, writeApp } from './fixtureApp.js'
import { PageErrors } from './PageErrors.js'

export { expect }

interface AppOptions {
  basePath?: string
  /** Plain data, which the page finds in the global `fixture`. */
  config?: object
  /** Sees each request first, with its whole URL. */
  middleware?: (request: IncomingMessage, response: ServerResponse, next: () => void) => unknown
}

interface Server {
  close(): void
}

interface App {
  origin: string
  html: string
  /** The address of a path inside the app. */
  url(path?: string): string
}

interface TestFixtures {
  /** Compiles the fixture apps, and the kit in them, with Svelte's `experimental.async`. */
  asyncSvelte: boolean
  errors: PageErrors
  /** Markup for the head of each fixture app's page. */
  extraHead: string
  /** Serves the app in a folder, given relative to the spec, until the test ends. */
  serve(folder: string, options?: AppOptions): Promise<App>
  /** The `file:` URL of the app in a folder, given relative to the spec. */
  fileUrl(folder: string, options?: Pick<AppOptions, 'config'>): Promise<string>
}

interface WorkerFixtures {
  backForwardCache: boolean
  servers: Server[]
  /** The origin that serves the built demos. */
  demos: string
}

export const test = base.extend<TestFixtures, WorkerFixtures>({
  backForwardCache: [false, { scope: 'worker', option: true }],

  launchOptions: [
    ({ browserName, backForwardCache }, use) => {
      if (browserName === 'chromium') return use(chromiumOptions({ backForwardCache }))
      return use(browserName === 'firefox' ? firefoxOptions() : {})
    },
    { scope: 'worker' },
  ],

  asyncSvelte: [false, { option: true }],

  extraHead: '',

  async errors({}, use) {
    const errors = new PageErrors()
    await use(errors)
    expect(errors.unexpected, 'errors in the page').toEqual([])
  },

  async context({ context, errors }, use) {
    errors.watch(context)
    await use(context)
  },

  // Servers last as long as the worker, so that no two tests get one port and so share storage.
  servers: [
    async ({}, use) => {
      const servers: Server[] = []
      await use(servers)
      for (const server of servers) server.close()
    },
    { scope: 'worker' },
  ],

  async serve({ servers, asyncSvelte, extraHead: head }, use, { file, project }) {
    await use(async (folder, options) => {
      const settings = { cache: project.outputDir, asyncSvelte, head, ...options }
      const app = await serveApp(resolve(dirname(file), folder), settings)
      servers.push(app)
      return app
    })
  },

  async fileUrl({ asyncSvelte, extraHead: head }, use, { file, project }) {
    const settings = { cache: project.outputDir, asyncSvelte, head }
    await use((folder, options) =>
      writeApp(resolve(dirname(file), folder), { ...settings, ...options }),
    )
  },

  demos: [
    async ({ servers }, use, { project }) => {
      await buildOnce(join(project.outputDir, 'demos'), () => execSync('npm run build:demo'))
      const server = await serveDemos(0)
      servers.push(server)
      await use(server.origin)
    },
    { scope: 'worker', timeout: 180_000 },
  ],
})
