import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build, transformSync } from 'esbuild'

const root = fileURLToPath(new URL('../../..', import.meta.url))
const tsconfigRaw = { compilerOptions: { target: 'ES2022', verbatimModuleSyntax: true } }

/** The source of each entry point. A fixture takes the kit from there, so it needs no build. */
const kitSources = {
  'svelte-switchyard': join(root, 'lib/index.ts'),
  'svelte-switchyard/core': join(root, 'lib/core.ts'),
  'svelte-switchyard/remote': join(root, 'lib/remote/index.ts'),
}

/** An esbuild plugin that compiles components and rune modules. */
function svelte(compilerOptions) {
  const styles = new Map()

  async function compile({ path }) {
    const { compile, compileModule } = await import('svelte/compiler')
    const options = { ...compilerOptions, filename: relative(root, path) }
    const source = readFileSync(path, 'utf8')
    const { js, css } = path.endsWith('.svelte')
      ? compile(source, options)
      : compileModule(transformSync(source, { loader: 'ts', tsconfigRaw }).code, options)
    if (!css) return { contents: js.code }
    styles.set(`${path}.css`, css.code)
    return { contents: `${js.code}\nimport ${JSON.stringify(`${path}.css`)}` }
  }

  return {
    name: 'svelte',
    setup({ onLoad, onResolve }) {
      onLoad({ filter: /\.svelte(\.[jt]s)?$/ }, compile)
      onResolve({ filter: /\.svelte\.css$/ }, ({ path }) => ({ path }))
      onLoad({ filter: /\.svelte\.css$/ }, ({ path }) => ({
        contents: styles.get(path),
        loader: 'css',
      }))
    },
  }
}

/**
 * Bundles `entry` into the folder `output`, in a tenth of the time that rollup takes. Options
 * other than Svelte's `generate`, `mode` and `asyncSvelte` are esbuild's.
 */
export async function bundleEntry(entry, output, options = {}) {
  const { generate = 'client', mode = 'production', asyncSvelte = false, ...rest } = options
  const dev = mode === 'development'
  await build({
    entryPoints: [entry],
    outdir: output,
    absWorkingDir: root,
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    platform: generate === 'client' ? 'browser' : 'node',
    conditions: ['svelte', mode],
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    alias: kitSources,
    tsconfigRaw,
    // The package's "sideEffects": false is true of the kit, and not of the fixtures beside it.
    ignoreAnnotations: true,
    plugins: [svelte({ generate, dev, experimental: { async: asyncSvelte } })],
    ...rest,
  })
}

/** Like the demos' `bundleApp`: writes main.js, its chunks and style.css into `output`/assets. */
export async function bundleFixture(folder, output, { classic, asyncSvelte }) {
  const assets = join(output, 'assets')
  // A classic script has no `import.meta`, in which the kit only looks for a dev server.
  const format = classic
    ? { format: 'iife', splitting: false, logOverride: { 'empty-import-meta': 'silent' } }
    : {}
  await bundleEntry(join(folder, 'main.ts'), assets, { asyncSvelte, ...format })
  // The entry's stylesheet has the styles of the lazy views too.
  const styles = join(assets, 'main.css')
  writeFileSync(join(assets, 'style.css'), existsSync(styles) ? readFileSync(styles) : '')
}
