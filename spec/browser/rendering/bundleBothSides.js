import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { bundleEntry } from '../support/bundleFixture.js'

/**
 * Bundles the app in `folder` in Svelte's `development` or `production` mode. The browser's side
 * goes to `output`/client, and the server's is imported and returned.
 */
export async function bundleBothSides(folder, mode, output) {
  const options = { mode, outExtension: { '.js': '.mjs' }, chunkNames: '[name]' }
  await bundleEntry(join(folder, 'main.ts'), join(output, 'client'), options)
  await bundleEntry(join(folder, 'server.ts'), join(output, 'server'), {
    ...options,
    generate: 'server',
  })
  return import(pathToFileURL(join(output, 'server/server.mjs')).href)
}
