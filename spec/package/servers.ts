import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { fallback, files, listen } from '../../demo/server.js'
import type { Project } from './Project.js'

/** Starts the development server of the Vite that `app` has installed. */
export async function serveInDevelopment(app: Project) {
  const entry = createRequire(join(app.folder, 'package.json')).resolve('vite')
  const { createServer } = await import(pathToFileURL(entry).href)
  const server = await createServer({
    root: app.folder,
    logLevel: 'warn',
    server: { host: '127.0.0.1', port: 0 },
  })
  await server.listen()
  return { origin: new URL(server.resolvedUrls.local[0]).origin, close: () => server.close() }
}

/** Serves the dist/ of `app`, and the page `index` for any other path. */
export function serveBuild(app: Project, { index = 'dist/index.html', middleware = [] } = {}) {
  const html = app.read(index)
  return listen([...middleware, files(join(app.folder, 'dist')), fallback(() => html)])
}
