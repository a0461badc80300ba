import { expect, test } from '../support/scenario.js'
import { scenario } from './Tab.js'

// Playwright switches the limits of Chromium and Firefox off.
test.use({
  launchOptions: [
    ({ launchOptions }, use) =>
      use({
        ...launchOptions,
        ignoreDefaultArgs: ['--disable-ipc-flooding-protection'],
        firefoxUserPrefs: {
          ...launchOptions.firefoxUserPrefs,
          'dom.navigation.navigationRateLimit.count': 200,
        },
      }),
    { scope: 'worker' },
  ],
})

scenario(
  "a burst past the engine's own write limit ends on its last URL",
  async (tab, { errors }) => {
    errors.allow(/Too many calls to Location or History/)
    await tab.open('/search')
    await tab.run(() => {
      const pause = () => new Promise((done) => setTimeout(done, 500))
      void (async () => {
        for (let q = 1; q <= 450; q++) {
          const done = router.replace('search', {}, { q })
          // Once the engine refuses, the rest are typed ahead.
          if (!window.isRefused) window.isRefused = !(await Promise.race([done, pause()]))
          if (location.search !== router.current.location.url.search) window.wereApart = true
        }
      })()
    })
    const search = () => tab.run(() => location.search)
    await expect.poll(search, { timeout: 45_000 }).toBe('?q=450')
    await tab.expectAt('/search?q=450', 'Search')
    expect(await tab.run(() => [window.isRefused, Boolean(window.wereApart)])).toEqual([
      true,
      false,
    ])
  },
  { only: ['history mode'], isLong: true },
)
