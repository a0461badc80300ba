import { copyFileSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, isAbsolute, resolve } from 'node:path'
import { emitDts } from 'svelte2tsx'
import ts from 'typescript'

const sources = readdirSync('lib', { recursive: true }).map((file) => file.replaceAll('\\', '/'))
const modules = sources.filter((file) => /(?<!\.d)\.ts$/.test(file))
const components = sources.filter((file) => file.endsWith('.svelte'))

const { compilerOptions } = ts.readConfigFile('tsconfig.json', ts.sys.readFile).config

/** Compiles each module alone. `npm run check` checks the types, those of components included. */
const transpile = {
  name: 'transpile',
  // Sources import each other by the name of the emitted file.
  resolveId: (id, importer) => importer && resolve(dirname(importer), id.replace(/\.js$/, '.ts')),
  transform: (source, fileName) =>
    ts.transpileModule(source, {
      fileName,
      compilerOptions: { ...compilerOptions, module: 'ESNext', moduleResolution: 'Bundler' },
    }).outputText,
}

const emptyOutput = {
  name: 'empty-output',
  renderStart: () => rmSync('dist', { recursive: true, force: true }),
}

/** Components ship as source, because compiled ones are tied to one version of Svelte. */
const copyComponents = {
  name: 'copy-components',
  generateBundle() {
    for (const fileName of components) {
      this.emitFile({ type: 'asset', fileName, source: readFileSync(`lib/${fileName}`) })
    }
  },
}

const writeTypes = {
  name: 'write-types',
  async writeBundle() {
    await emitDts({
      libRoot: resolve('lib'),
      declarationDir: resolve('dist'),
      svelteShimsPath: createRequire(import.meta.url).resolve('svelte2tsx/svelte-shims-v4.d.ts'),
    })
    // Svelte's tools look for the first name, and TypeScript's Node resolution for the second.
    for (const file of components) {
      copyFileSync(`dist/${file}.d.ts`, `dist/${file.replace(/\.svelte$/, '.d.svelte.ts')}`)
    }
  },
}

export default {
  // Rollup does not read components, so it would drop whatever only they import.
  input: modules.map((file) => `lib/${file}`),
  external: (id) => id.endsWith('.svelte') || !(id.startsWith('.') || isAbsolute(id)),
  output: { dir: 'dist', preserveModules: true, preserveModulesRoot: 'lib' },
  plugins: [emptyOutput, transpile, copyComponents, writeTypes],
  onwarn({ code, message }) {
    // A module that holds only types compiles to nothing.
    if (code !== 'EMPTY_BUNDLE') console.warn(message)
  },
}
