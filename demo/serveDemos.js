import { readFile } from 'node:fs/promises'
import { fileURLToPath } from 'node:url'
import { api as atlasApi } from './atlas/api.js'
import { createApi as createGuideApi } from './guide/server/api.js'
import { fallback, files, listen, under } from './server.js'

const built = (path) => fileURLToPath(new URL(`dist/${path}`, import.meta.url))

/** A demo that routes by the path needs a fallback. The others route by the hash. */
function app(name, api) {
  const readPage = () => readFile(built(`${name}/index.html`))
  return under(`/${name}`, under('/api', api), files(built(name)), fallback(readPage))
}

/** Serves the built demos. Each call gives the guide a fresh database. */
export function serveDemos(port) {
  return listen([app('atlas', atlasApi), app('guide', createGuideApi()), files(built(''))], port)
}
