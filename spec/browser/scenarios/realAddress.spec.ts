import { expect, test } from '../support/scenario.js'
import { scenario, Tab } from './Tab.js'

/** Changes the address as a sign-in library does, with no word to the router. */
const rewrite = (tab: Tab, url: string) =>
  tab.run((url) => history.replaceState({}, '', router.href(url)), url)

scenario('a QueryStore writes on top of the real address', async (tab) => {
  await tab.open('/a?code=x')
  await rewrite(tab, '/a')
  await tab.run(() => void new kit.QueryStore(router).patch({ page: '2' }))
  await tab.expectAt('/a?page=2', 'A')
})

scenario('a revalidation and a push start from the real address', async (tab) => {
  await tab.open('/a')
  await tab.push('/b?code=x', { state: 'kept' })
  await rewrite(tab, '/b')
  await tab.run(() => void router.revalidate())
  await tab.expectAt('/b', 'B')
  expect(await tab.run(() => router.current.location.state)).toBe('kept')

  await rewrite(tab, '/b?tab=1')
  await tab.push('/b')
  await tab.go(-1)
  await tab.expectAt('/b?tab=1', 'B')
})

scenario('a refused Back does not bring back what a script has removed', async (tab) => {
  await tab.open('/a')
  await tab.push('/b?code=x')
  await rewrite(tab, '/b')
  await tab.run(() => void router.addBeforeLeaveHook(() => !(window.wasAsked = true)))
  await tab.go(-1)
  await tab.expect(() => window.wasAsked && !router.current.isLoading).toBe(true)
  expect(await tab.driver.url()).toBe(tab.addressOf('/b'))
})

scenario('an entry whose state a script has wiped is known again', async (tab) => {
  await tab.open('/a?code=x')
  test.skip(await tab.run(() => !window.navigation), 'Only the Navigation API names it.')
  await tab.scrollTo(300)
  await tab.push('/b')
  await tab.go(-1)
  await tab.expectScroll(300)
  await rewrite(tab, '/a')
  await tab.go(1)
  await tab.expectAt('/b', 'B')
  await tab.go(-1)
  await tab.expectAt('/a', 'A')
  await tab.expectScroll(300)
})

scenario('a position is saved though a script has rewritten the address', async (tab) => {
  await tab.open('/a?code=x')
  await rewrite(tab, '/a')
  await tab.scrollTo(300)
  await tab.driver.click('#anchor')
  await tab.expectScroll(1500)
  await tab.go(-1)
  await tab.expectAt('/a', 'A')
  await tab.expectScroll(300)
})

scenario('a revalidation does not jump to a hash that a script has written', async (tab) => {
  await tab.open('/a')
  await tab.scrollTo(300)
  await rewrite(tab, '/a#install')
  await tab.run(() => void router.revalidate())
  await tab.expectAt('/a#install', 'A')
  await tab.expectScroll(300)
})

scenario('a reload keeps the position though a script has wiped the entry', async (tab) => {
  await tab.open('/a?code=x')
  test.skip(await tab.run(() => !('onscrollend' in window)), 'The entry is stamped at that event.')
  await rewrite(tab, '/a')
  await tab.scrollTo(300)
  await tab.reload()
  await tab.expectScroll(300)
})

for (const [base, isHash] of [
  ['another folder', true],
  ['another origin', true],
  ['another origin', false],
]) {
  test(`links point to this page under a <base> in ${base} (hash mode: ${isHash})`, async ({
    driver,
    serve,
  }) => {
    const middleware = (request, response, next) =>
      request.url.includes('.js') || request.url.includes('.css')
        ? next()
        : response.setHeader('content-type', 'text/html').end(html)
    const app = await serve('app', { config: { isHash }, middleware })
    const href = base === 'another origin' ? (await serve('app')).url('/') : '/static/'
    const html = app.html.replace('</head>', `<base href="${href}"></head>`)
    const tab = new Tab(driver, app.url(isHash ? '/sub/index.html?v=1#' : ''))
    await tab.open('/a')
    const hrefs = () => ['to-b', 'plain'].map((id) => document.getElementById(id).href)
    expect(await tab.run(hrefs)).toEqual([tab.addressOf('/b'), tab.addressOf('/b')])
    await driver.click('#plain')
    await tab.expectAt('/b', 'B')
    await tab.expect(() => document.querySelector('#plain').className).toBe('active')
    if (!isHash) return
    await driver.click('#anchor')
    await tab.expectAt('/b#install', 'B')
  })
}

/** Pushes with the default history in `window` or in its first frame, and describes the failure. */
async function pushInVain(isFrame) {
  const routes = { any: { path: '*', component: () => {} } }
  const other = new kit.Router({ routes, window: isFrame ? frames[0] : window })
  other.on('error', () => {})
  await other.ready
  const later = new Promise((resolve) => setTimeout(resolve, 200, {}))
  const { status, error } = await Promise.race([other.pushPath('/b'), later])
  other.destroy()
  return { status, code: error?.code, message: error?.message, hasCause: !!error?.cause }
}

const namesTheRemedy = {
  status: 'failed',
  code: 'history-blocked',
  message: expect.stringMatching(/HashHistory or a MemoryHistory/),
  hasCause: true,
}

test('the default history fails at once on a file, with the remedy', async ({
  driver,
  fileUrl,
  browserName,
}) => {
  test.skip(browserName === 'firefox', 'It lets a file change its path.')
  await driver.goto(await fileUrl('app'))
  await expect.poll(() => driver.evaluate(() => Boolean(window.router))).toBe(true)
  expect(await driver.evaluate(pushInVain, false)).toEqual(namesTheRemedy)
})

scenario(
  'in a srcdoc frame the default history fails at once, and the remedy works',
  async (tab) => {
    await tab.open('/a')
    await tab.run(async () => {
      const frame = Object.assign(document.createElement('iframe'), { srcdoc: '<p>A frame</p>' })
      await new Promise((loaded) => (document.body.appendChild(frame).onload = loaded))
    })
    expect(await tab.run(pushInVain, true)).toEqual(namesTheRemedy)
    const seen = await tab.run(async () => {
      const routes = { any: { path: '*', component: () => {} } }
      const other = new kit.Router({ routes, history: new kit.HashHistory(frames[0]) })
      return [(await other.pushPath('/b')).status, frames[0].location.href, other.href('/c')]
    })
    expect(seen).toEqual(['done', 'about:srcdoc#/b', 'about:srcdoc#/c'])
  },
  { only: ['history mode'] },
)

scenario(
  "a LocationStore's assign and reload load the page",
  async (tab) => {
    const isNewDocument = () => !window.isOld && Boolean(window.router)
    await tab.open('/a')
    await tab.run(() => {
      window.isOld = true
      setTimeout(() => new kit.LocationStore().assign('b?q=1'))
    })
    await tab.expect(isNewDocument).toBe(true)
    await tab.expectAt('/b?q=1', 'B')
    await tab.run(() => {
      window.isOld = true
      setTimeout(() => new kit.LocationStore().reload())
    })
    await tab.expect(isNewDocument).toBe(true)
    await tab.go(-1)
    await tab.expectAt('/a', 'A')
  },
  { only: ['history mode'] },
)
