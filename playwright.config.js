import { availableParallelism } from 'node:os'
import { defineConfig } from '@playwright/test'

const scenarios = ['{scenarios,addons}/**/*.spec.ts', 'harness/driver.spec.ts']

/** What `npm test` leaves to `npm run test:long`. These are matched against file, title and tags. */
const long = [
  /@long/,
  // Each of these starts and kills whole browsers.
  /persistence.disk\.spec/,
  // Each of these loads 135,233 cities. The journey through the atlas stands in for them.
  /demos.(atlas|accessibility)/,
  // Journeys of many steps. The guide's first one stands in for the rest of its own.
  /demos.guide.*(notes|favourites)|rendering.hydration|addons.errorRecovery/,
  // Each of these waits for animations, retries or other tabs.
  /scenarios.(awaiting|backForwardCache|keepAlive|modals|ownScroll|surroundings|transitions)/,
  /persistence.(failures|settings|tabs)|harness.driver/,
  // A second mode of a spec.
  /addons.* hash mode/,
]

export default defineConfig({
  testDir: 'spec/browser',
  testMatch: '*.spec.ts',
  forbidOnly: Boolean(process.env.CI),
  // Drivers lose a page now and then on a small machine. A spec that needed this is listed as flaky.
  retries: process.env.CI ? 1 : 0,
  // A spec spends much of its time waiting for frames, so two fit on the smallest machine.
  workers: Math.max(2, Math.floor(availableParallelism() / 2)),
  timeout: 60_000,
  build: { external: ['**/test-results/**', '**/switchyard-consumer-*/**'] },
  reporter: 'list',
  projects: [
    { name: 'chromium' },
    { name: 'quick', grepInvert: long },
    { name: 'long', grep: long },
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
