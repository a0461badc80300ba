import { defineConfig } from '@playwright/test'

const scenarios = ['{scenarios,addons}/**/*.spec.ts', 'harness/driver.spec.ts']

export default defineConfig({
  testDir: 'spec/browser',
  testMatch: '*.spec.ts',
  forbidOnly: Boolean(process.env.CI),
  // Drivers lose a page now and then on a small machine. A spec that needed this is listed as flaky.
  retries: process.env.CI ? 1 : 0,
  timeout: 60_000,
  build: { external: ['**/test-results/**', '**/switchyard-consumer-*/**'] },
  reporter: 'list',
  projects: [
    { name: 'chromium' },
    { name: 'async', testMatch: scenarios[0], grepInvert: /@long/, use: { asyncSvelte: true } },
    { name: 'firefox', testMatch: scenarios, use: { browserName: 'firefox' } },
    { name: 'webkit', testMatch: scenarios, use: { browserName: 'webkit' } },
    {
      name: 'package',
      testDir: 'spec/package',
      timeout: 1_200_000,
      use: { actionTimeout: 30_000 },
    },
  ],
})
