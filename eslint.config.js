import js from '@eslint/js'
import tscompat from '@koddsson/eslint-plugin-tscompat'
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
  addons: ['router', 'dom', 'url', 'reactive'],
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
  if (layer === 'components') {
    patterns.push({
      regex: '^(\\.\\./)+router/(?!(renderer|Router|index)\\.js$|types/)',
      message: 'A component knows the router only by renderer.js, and by its public types.',
    })
    patterns.push({
      regex: '^(\\.\\./)+router/((Router|index)\\.js$|types/)',
      allowTypeImports: true,
      message: 'A component imports only types from here. The rest comes through renderer.js.',
    })
  }
  if (layer === 'addons') {
    patterns.push({
      regex: '^\\.\\./\\.\\./router/(?!(index|renderer)\\.js$)',
      message: 'An add-on knows the router only by its index.js and renderer.js.',
    })
    patterns.push({
      regex: '^\\.\\./(?!\\.\\./|shared/)',
      message: 'One add-on must not bring in another. Put what they have in common in shared/.',
    })
  }
  return { files: [`lib/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } }
}

/** The oldest browsers that lib/ runs in, as docs/browsers.md states them. */
const oldestBrowsers = {
  files: ['lib/**/*.{ts,svelte}'],
  plugins: { tscompat },
  languageOptions: { parserOptions: { projectService: true, extraFileExtensions: ['.svelte'] } },
  rules: {
    'tscompat/tscompat': ['error', { browserslist: ['chrome 100', 'firefox 97', 'safari 16.4'] }],
    // Given types, this takes a comparison of two routers for a mistake.
    'svelte/require-store-reactive-access': 'off',
  },
  // Nothing is polyfilled. The kit looks for these before it uses them, and can do without.
  settings: {
    polyfills: [
      'Document.prototype.startViewTransition',
      'ViewTransition',
      'navigation',
      'window.navigation',
      'Navigation',
      'NavigationHistoryEntry',
      'CSSStyleSheet.prototype.replaceSync',
      'HTMLElement.prototype.togglePopover',
      // Set beside `preventDefault()`, so that each browser heeds one of the two.
      'BeforeUnloadEvent.returnValue',
    ],
  },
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
  oldestBrowsers,
  {
    // `<dialog>` came to Firefox one version later.
    files: ['lib/components/modal/**', 'lib/addons/keepAlive/hideView.ts'],
    rules: {
      'tscompat/tscompat': ['error', { browserslist: ['chrome 100', 'firefox 98', 'safari 16.4'] }],
    },
  },
  Object.entries(layers).map(layerRule),
)
