/** What the client and server projects share; they differ in how Svelte is compiled and resolved. */
const project = (generate) => ({
  displayName: generate,
  roots: ['<rootDir>/lib', '<rootDir>/spec'],
  modulePathIgnorePatterns: ['<rootDir>/spec/(bench|browser|package)/'],
  extensionsToTreatAsEsm: ['.ts', '.svelte'],
  moduleNameMapper: {
    '^svelte-switchyard$': '<rootDir>/lib/index.ts',
    '^svelte-switchyard/core$': '<rootDir>/lib/core.ts',
    '^svelte-switchyard/remote$': '<rootDir>/lib/remote/index.ts',
    // Sources import each other by the name of the emitted file.
    '^(\\.{1,2}/.*)(?<!\\.svelte)\\.js$': ['$1.js', '$1.ts'],
  },
  transform: {
    '\\.svelte(\\.js)?$': ['<rootDir>/spec/support/svelte-transformer.js', { generate }],
    '\\.ts$': [
      'ts-jest',
      {
        useESM: true,
        tsconfig: {
          module: 'ESNext',
          moduleResolution: 'Bundler',
          esModuleInterop: true,
          rootDir: '.',
          // Each file is compiled alone, with no type check: `npm run check` does that.
          isolatedModules: true,
        },
      },
    ],
  },
  transformIgnorePatterns: ['/node_modules/(?!@testing-library/svelte)'],
})

export default {
  // No spec is timed, and the browser's run beside these on a small machine.
  testTimeout: 30_000,
  projects: [
    {
      ...project('client'),
      testEnvironment: 'jsdom',
      testEnvironmentOptions: { customExportConditions: ['browser', 'svelte'] },
      testRegex: '(?<!\\.server)\\.spec\\.ts$',
    },
    { ...project('server'), testEnvironment: 'node', testRegex: '\\.server\\.spec\\.ts$' },
  ],
}
