import { expect, test } from '../support/scenario.js'
import { openEmbedded } from './embedded/open.js'
import { scenario } from './Tab.js'

const focused = () => root.activeElement?.id || root.activeElement?.textContent
const mainTop = () => Math.round(root.querySelector('main').scrollTop)

for (const isHash of [false, true]) {
  test(`an app in a shadow root has its anchors and focus (hash mode: ${isHash})`, async ({
    driver,
    serve,
  }) => {
    const tab = await openEmbedded({ driver, serve }, '/#install', { shadow: 'open', isHash })
    const clickAnchor = () => tab.run(() => root.querySelector('#anchor').click())
    await tab.expectScroll(1500)
    await tab.push('/faq')
    await tab.expect(focused).toBe('FAQ')
    await tab.expectScroll(0)
    await tab.push('/items/1#install')
    await tab.expect(focused).toBe('install')
    await tab.expectScroll(1500)

    await tab.push('/')
    for (let clicks = 0; clicks < 2; clicks++) {
      await tab.scrollTo(200)
      await clickAnchor()
      await tab.expectScroll(1500)
      await tab.expect(focused).toBe('install')
    }
    await tab.go(-1)
    await tab.expectScroll(200)
  })
}

test('scrollers in a closed shadow root are reset and restored', async ({ driver, serve }) => {
  const config = { shadow: 'closed', scrollingElement: 'main' }
  const tab = await openEmbedded({ driver, serve }, '/', config)
  await tab.run(() => {
    root.querySelector('main').scrollTop = 900
    root.querySelector('[data-scroll-key]').scrollTop = 60
  })
  await tab.run(() => {
    // The app moves the focus as the view arrives.
    const stop = router.on('updated', () => (stop(), root.querySelector('#plain').focus()))
    root.querySelector('#kept').focus()
  })
  await tab.push('/faq')
  await tab.expect(mainTop).toBe(0)
  expect(await tab.run(focused)).toBe('plain')
  await tab.go(-1)
  await tab.expect(mainTop).toBe(900)
  await tab.expect(() => root.querySelector('[data-scroll-key]').scrollTop).toBe(60)
  await tab.expect(focused).toBe('Home')
})

scenario('use:link takes in the links of open shadow roots', async (tab, { driver }) => {
  const describe = (id) => {
    const { href, className } = document.getElementById(id).shadowRoot.querySelector('a')
    return [href, className]
  }
  await tab.open('/a')
  await tab.run(() => {
    window.isSameDocument = true
    window.define = (name) =>
      customElements.define(
        name,
        class extends HTMLElement {
          connectedCallback() {
            const root = this.attachShadow({ mode: 'open' })
            root.innerHTML = `<a href="${this.title}"><slot></slot></a>`
          }
        },
      )
    define('early-link')
    document.querySelector('#plain').parentNode.insertAdjacentHTML(
      'beforeend',
      `<early-link id="early" title="/b"><b>b</b></early-link>
       <late-link id="late" title="/c"><b>c</b></late-link>
       <early-link id="server" title="/user" data-reload><b>user</b></early-link>`,
    )
  })
  await tab.expect(describe, 'early').toEqual([tab.addressOf('/b'), ''])
  await driver.click('#early b')
  await tab.expectAt('/b', 'B')
  await tab.expect(describe, 'early').toEqual([tab.addressOf('/b'), 'active'])

  await tab.run(() => define('late-link'))
  await driver.hover('#late b')
  await tab.expect(describe, 'late').toEqual([tab.addressOf('/c'), ''])
  await driver.click('#late b')
  await tab.expectAt('/c', 'C')
  expect(await tab.run(() => window.isSameDocument)).toBe(true)

  await driver.click('#server b')
  await tab
    .expect(() => [location.pathname, window.isSameDocument ?? false])
    .toEqual([expect.stringMatching(/\/user$/), false])
})
