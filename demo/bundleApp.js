import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import { transform } from 'esbuild'
import { rollup } from 'rollup'
import svelte from 'rollup-plugin-svelte'

/** Only strips the types: `npm run check` checks them. */
const stripTypes = {
  name: 'strip-types',
  // Sources import each other by the name of the emitted file.
  resolveId(source, importer) {
    if (!importer || !/^\..*\.js$/.test(source)) return null
    const file = resolve(dirname(importer), source.replace(/js$/, 'ts'))
    return existsSync(file) ? file : null
  },
  async transform(source, sourcefile) {
    if (!sourcefile.endsWith('.ts')) return null
    const tsconfigRaw = { compilerOptions: { target: 'ES2022', verbatimModuleSyntax: true } }
    return (await transform(source, { loader: 'ts', target: 'es2022', sourcefile, tsconfigRaw }))
      .code
  },
}

/** TanStack Query asks Node's `process` for the mode, and leaves the answer to the bundler. */
const productionMode = {
  name: 'production-mode',
  transform: (code, id) =>
    id.includes('@tanstack') ? code.replaceAll('process.env.NODE_ENV', '"production"') : null,
}

/** Joins all styles, those of lazy views too, in the order in which they are imported. */
function oneStylesheet() {
  return {
    name: 'one-stylesheet',
    transform(code, id) {
      if (!id.endsWith('.css')) return null
      return { code: '', meta: { styles: code }, moduleSideEffects: 'no-treeshake' }
    },
    generateBundle(_, bundle) {
      const ids = Object.values(bundle).flatMap((chunk) => chunk.moduleIds)
      const source = ids.flatMap((id) => this.getModuleInfo(id).meta.styles ?? []).join('\n')
      this.emitFile({ type: 'asset', fileName: 'style.css', source })
    },
  }
}

/** One for all bundles, since it keeps the styles of the components that come from the cache. */
const compileSvelte = svelte()

/** Rollup's input options for a production build of Svelte and TypeScript sources. */
export function inputOptions(input, { plugins = [] } = {}) {
  return {
    input,
    plugins: [
      ...plugins,
      stripTypes,
      productionMode,
      compileSvelte,
      oneStylesheet(),
      nodeResolve({ browser: true, exportConditions: ['svelte', 'production'] }),
    ],
    onwarn({ code, message, id }) {
      if (code === 'UNRESOLVED_IMPORT') throw new Error(message)
      // Nothing can be done here about another package's code.
      if (id?.includes('node_modules')) return
      // Svelte's own modules import each other in circles, as do a router and its views.
      if (code !== 'CIRCULAR_DEPENDENCY') console.warn(message)
    },
  }
}

/**
 * Bundles the main.ts in `folder` into `output`/assets. Returns a `cache` of the parsed modules,
 * which saves the next call from reading Svelte and the kit again.
 */
export async function bundleApp(folder, output, { plugins, cache } = {}) {
  const bundle = await rollup({ ...inputOptions(join(folder, 'main.ts'), { plugins }), cache })
  await bundle.write({ dir: join(output, 'assets') })
  await bundle.close()
  return bundle.cache
}
