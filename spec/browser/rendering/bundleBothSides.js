import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import { rollup } from 'rollup'
import svelte from 'rollup-plugin-svelte'
import { inputOptions } from '../../../demo/bundleApp.js'
import { kitFromSource } from '../support/fixtureApp.js'

async function bundle(input, generate, mode, output) {
  const options = inputOptions(input, { generate, plugins: [kitFromSource] })
  const forMode = [
    svelte({ compilerOptions: { generate, dev: mode === 'development' } }),
    nodeResolve({ browser: generate === 'client', exportConditions: ['svelte', mode] }),
  ]
  const plugins = options.plugins.map((old) => forMode.find(({ name }) => name === old.name) ?? old)
  const build = await rollup({ ...options, plugins })
  await build.write({ dir: output, entryFileNames: '[name].mjs', chunkFileNames: '[name].mjs' })
  await build.close()
}

/**
 * Bundles the app in `folder` in Svelte's `development` or `production` mode. The browser's side
 * goes to `output`/client, and the server's is imported and returned.
 */
export async function bundleBothSides(folder, mode, output) {
  await bundle(join(folder, 'main.ts'), 'client', mode, join(output, 'client'))
  await bundle(join(folder, 'server.ts'), 'server', mode, join(output, 'server'))
  return import(pathToFileURL(join(output, 'server/server.mjs')).href)
}
