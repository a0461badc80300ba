import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import { rollup } from 'rollup'
import svelte from 'rollup-plugin-svelte'
import ts from 'typescript'

/** Only strips the types: `npm run check` checks them. */
const stripTypes = {
  name: 'strip-types',
  // Sources import each other by the name of the emitted file.
  resolveId(source, importer) {
    if (!importer || !/^\..*\.js$/.test(source)) return null
    const file = resolve(dirname(importer), source.replace(/js$/, 'ts'))
    return existsSync(file) ? file : null
  },
  transform(code, fileName) {
    if (!fileName.endsWith('.ts')) return null
    const compilerOptions = {
      target: 'ES2022',
      module: 'ESNext',
      verbatimModuleSyntax: true,
      importHelpers: true,
    }
    return ts.transpileModule(code, { fileName, compilerOptions }).outputText
  },
}

/** Joins all styles, those of lazy views too, in the order in which they are imported. */
function oneStylesheet() {
  const styles = new Map()
  return {
    name: 'one-stylesheet',
    transform(code, id) {
      if (!id.endsWith('.css')) return null
      styles.set(id, code)
      return { code: '', moduleSideEffects: 'no-treeshake' }
    },
    generateBundle(_, bundle) {
      const ids = Object.values(bundle).flatMap((chunk) => chunk.moduleIds)
      const source = ids.flatMap((id) => styles.get(id) ?? []).join('\n')
      this.emitFile({ type: 'asset', fileName: 'style.css', source })
    },
  }
}

/** Rollup's input options for a production build of Svelte and TypeScript sources. */
export function inputOptions(input, { plugins = [], generate = 'client' } = {}) {
  const browser = generate === 'client'
  return {
    input,
    plugins: [
      ...plugins,
      stripTypes,
      svelte({ compilerOptions: { generate } }),
      oneStylesheet(),
      nodeResolve({ browser, exportConditions: ['svelte', 'production'] }),
    ],
    onwarn({ code, message }) {
      if (code === 'UNRESOLVED_IMPORT') throw new Error(message)
      // Svelte's own modules import each other in circles, as do a router and its views.
      if (code !== 'CIRCULAR_DEPENDENCY') console.warn(message)
    },
  }
}

/**
 * Bundles the main.ts in `folder` into `output`/assets. A `classic` bundle is one plain script,
 * for `file:` URLs, where browsers refuse modules.
 */
export async function bundleApp(folder, output, { plugins, classic = false } = {}) {
  const bundle = await rollup(inputOptions(join(folder, 'main.ts'), { plugins }))
  await bundle.write({
    dir: join(output, 'assets'),
    format: classic ? 'iife' : 'es',
    inlineDynamicImports: classic,
  })
  await bundle.close()
}

/** Points a page's `<script type="module" src="./main.ts">` at the bundle under `base`. */
export function linkBundle(html, base, { classic = false } = {}) {
  const entry = /<script type="module" src="\.?\/main\.ts"><\/script>/
  if (!entry.test(html)) {
    throw new Error('index.html needs <script type="module" src="./main.ts"></script>.')
  }
  return html
    .replace('</head>', `<link rel="stylesheet" href="${base}/assets/style.css" /></head>`)
    .replace(
      entry,
      `<script ${classic ? 'defer' : 'type="module"'} src="${base}/assets/main.js"></script>`,
    )
}
