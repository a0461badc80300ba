import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import svelte from 'eslint-plugin-svelte'
import globals from 'globals'
import ts from 'typescript-eslint'

/** Each folder of lib/, with the folders that it may import from. */
const layers = {
  reactive: [],
  url: [],
  dom: [],
  stores: ['reactive'],
  persist: ['stores', 'reactive'],
  remote: ['stores', 'reactive'],
  matching: ['url'],
  history: ['url', 'reactive'],
  router: ['matching', 'history', 'dom', 'url', 'reactive'],
  addons: ['router', 'url', 'reactive'],
  components: ['router', 'dom', 'url', 'reactive'],
}

function layerRule([layer, allowed]) {
  const forbidden = Object.keys(layers).filter((name) => name !== layer && !allowed.includes(name))
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join('|')})/|^(\\.\\./)+(index|core)\\.js$|^svelte-switchyard`,
      message: `${layer}/ may import only from: ${allowed.join(', ') || 'itself'}.`,
    },
  ]
  if (layer !== 'persist') {
    patterns.push({ regex: '^(devalue|idb)$', message: 'Only persist/ may use this package.' })
  }
  if (layer !== 'remote') {
    patterns.push({ regex: '^@tanstack/', message: 'Only remote/ may use this package.' })
  }
  if (layer === 'addons') {
    patterns.push({
      regex: '^\\.\\./\\.\\./router/(?!(index|internals)\\.js$)',
      message: 'An add-on knows the router only by its index.js and internals.js.',
    })
    patterns.push({
      regex: '^\\.\\./(?!\\.\\./|shared/)',
      message: 'One add-on must not bring in another. Put what they have in common in shared/.',
    })
  }
  return { files: [`lib/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } }
}

export default defineConfig(
  globalIgnores(['**/dist', 'coverage', 'test-results']),
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  { languageOptions: { globals: globals.browser } },
  { ignores: ['lib/**'], languageOptions: { globals: globals.node } },
  { files: ['spec/**'], languageOptions: { globals: globals.jest } },
  {
    files: ['spec/{browser,package}/**'],
    languageOptions: { globals: { fixture: 'readonly' } },
    // Playwright reads a fixture's needs from its first parameter, which must be a pattern.
    rules: { 'no-empty-pattern': ['error', { allowObjectPatternsAsParameters: true }] },
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  Object.entries(layers).map(layerRule),
)
