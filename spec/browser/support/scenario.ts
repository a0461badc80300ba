import type { Browser } from '@playwright/test'
import { type Driver, viewport } from './Driver.js'
import { startErrorRelay } from './errorRelay.js'
import { PlaywrightDriver } from './PlaywrightDriver.js'
import { SharedTab } from './SharedTab.js'
import { test as base } from './test.js'
import { WebKitDriver } from './WebKitDriver.js'
import { WebKitSession } from './WebKitSession.js'

export { expect } from './test.js'

interface WorkerFixtures {
  engine: Browser | WebKitSession
  sharedTab: SharedTab | undefined
}

/** For specs that run in every engine. They use `driver`, since WebKit has no `page`. */
export const test = base.extend<{ driver: Driver }, WorkerFixtures>({
  engine: [
    async ({ playwright, browserName }, use) => {
      const engine =
        browserName === 'webkit'
          ? await WebKitSession.open()
          : await playwright[browserName].launch()
      console.log(`Running in ${browserName} ${engine.version()}`)
      await use(engine)
      await engine.close()
    },
    { scope: 'worker' },
  ],

  sharedTab: [
    ({ engine, browserName }, use) =>
      use(browserName === 'chromium' ? new SharedTab(engine as Browser) : undefined),
    { scope: 'worker' },
  ],

  async extraHead({ browserName, errors }, use) {
    const relay = browserName === 'webkit' ? await startErrorRelay(errors) : undefined
    await use(relay?.script ?? '')
    relay?.close()
  },

  async driver({ engine, sharedTab, errors }, use) {
    if (engine instanceof WebKitSession) {
      const driver = new WebKitDriver(engine)
      await driver.open()
      await use(driver)
      await driver.close()
    } else if (sharedTab) {
      await sharedTab.lend((page) => {
        errors.watch(page.context())
        return use(new PlaywrightDriver(page, engine.version()))
      })
    } else {
      const context = await engine.newContext({ viewport })
      errors.watch(context)
      await use(new PlaywrightDriver(await context.newPage(), engine.version()))
      await context.close()
    }
  },
})
