import { readFile } from 'node:fs/promises'
import { fileURLToPath } from 'node:url'
import { api } from './atlas/api.js'
import { fallback, files, listen, under } from './server.js'

const built = (path) => fileURLToPath(new URL(`dist/${path}`, import.meta.url))

/** Serves the built demos. Only the atlas needs a fallback: the others route by the hash. */
export function serveDemos(port) {
  const atlasPage = () => readFile(built('atlas/index.html'))
  const atlas = under('/atlas', under('/api', api), files(built('atlas')), fallback(atlasPage))
  return listen([atlas, files(built(''))], port)
}
