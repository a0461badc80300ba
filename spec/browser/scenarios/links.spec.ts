import { expect } from '../support/scenario.js'
import { scenario } from './Tab.js'

/** Notes whether each click was left to the browser, and then keeps the browser from acting on it. */
function watchClicks() {
  window.clicks = []
  for (const type of ['click', 'auxclick']) {
    addEventListener(type, (event) => {
      clicks.push(event.defaultPrevented ? 'router' : 'browser')
      event.preventDefault()
    })
  }
}

scenario('clicks that ask for something else are left to the browser', async (tab, more) => {
  const { driver, browserName } = more
  async function expectLeftAlone(selector, options?) {
    await driver.click(selector, options)
    await tab.expect(() => clicks).toEqual(['browser'])
    await tab.run(() => clicks.pop())
  }
  await tab.open('/a')
  await tab.run(watchClicks)

  for (const link of ['#to-b', '#plain']) {
    for (const key of ['Control', 'Meta', 'Shift', 'Alt']) {
      await expectLeftAlone(link, { modifiers: [key] })
    }
    // WebKit's driver has no middle button.
    if (browserName !== 'webkit') await expectLeftAlone(link, { button: 'middle' })
    for (const attribute of ['target', 'download', 'data-reload']) {
      const toggle = ([link, name]) => {
        const anchor = document.querySelector(link)
        if (anchor.toggleAttribute(name) && name === 'target') anchor.target = 'other'
      }
      await tab.run(toggle, [link, attribute])
      await expectLeftAlone(link)
      await tab.run(toggle, [link, attribute])
    }
  }
  await expectLeftAlone('#outside')
  await tab.expectAt('/a', 'A')

  await driver.click('#plain')
  await tab.expectAt('/b', 'B')
  expect(await tab.run(() => clicks)).toEqual(['router'])
})

scenario('links have real addresses, which open in a new tab', async (tab, { driver }) => {
  await tab.open('/user/ann')
  const hrefs = await tab.run(() =>
    ['to-b', 'plain', 'to-b-install'].map((id) => document.getElementById(id).href),
  )
  expect(hrefs).toEqual(['/b', '/b', '/b#install'].map((url) => tab.addressOf(url)))
  await driver.click('#blank')
  await expect.poll(() => driver.windowCount()).toBe(2)
  await driver.closeOtherWindows()
  await tab.expectAt('/user/ann', 'User')
})

scenario('the keyboard follows a link, as does a click that stops propagating', async (tab) => {
  await tab.open('/a')
  await tab.run(() => (window.isSameDocument = true))
  await tab.run(() => document.querySelector('#to-b').focus())
  await tab.driver.press('Enter')
  await tab.expectAt('/b', 'B')
  await tab.driver.click('#stopped')
  await tab.expectAt('/c', 'C')
  expect(await tab.run(() => window.isSameDocument)).toBe(true)
})

scenario('a link is active on its path and below it, not on a longer name', async (tab) => {
  const active = () => [...document.querySelectorAll('.active[aria-current]')].map(({ id }) => id)
  await tab.open('/user-prefs')
  expect(await tab.run(active)).toEqual([])
  await tab.push('/user/ann')
  expect(await tab.run(active)).toEqual(['to-user'])
  await tab.push('/')
  expect(await tab.run(active)).toEqual(['to-home'])
})
