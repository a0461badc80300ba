import { expect, test } from '../support/scenario.js'
import { scenario, Tab } from './Tab.js'

scenario("another script's entries are followed, and its state is left intact", async (tab) => {
  await tab.open('/a')
  await tab.scrollTo(400)
  await tab.run(() => {
    history.pushState({ modal: 1 }, '', router.href('/b'))
    history.pushState(null, '', router.href('/c'))
    history.pushState(42, '', router.href('/user'))
  })
  await tab.go(-1)
  await tab.expectAt('/c', 'C')
  await tab.go(-1)
  await tab.expectAt('/b', 'B')
  await tab.push('/b?q=1', { replace: true })
  expect(await tab.run(() => history.state.modal)).toBe(1)
  await tab.go(2)
  await tab.expectAt('/user', 'User')
  expect(await tab.run(() => history.state)).toBe(42)
  await tab.go(-3)
  await tab.expectAt('/a', 'A')
  await tab.expectScroll(400)
})

scenario('an entry that another script rewrites keeps its position', async (tab) => {
  await tab.open('/a?utm=1')
  await tab.run(() => history.replaceState(null, '', router.href('/a')))
  await tab.scrollTo(400)
  await tab.push('/b?utm=1')
  await tab.run(() => history.replaceState(history.state, '', router.href('/b')))
  await tab.scrollTo(900)
  await tab.reload()
  await tab.expectScroll(900)
  await tab.go(-1)
  await tab.expectAt('/a', 'A')
  await tab.expectScroll(400)
})

scenario(
  'an entry keeps its state and position though a frame has added entries',
  async (tab) => {
    await tab.open('/')
    await tab.push('/a', { state: 'kept' })
    await tab.run(async () => {
      const frame = Object.assign(document.createElement('iframe'), { src: '/frame' })
      await new Promise((loaded) => (document.body.appendChild(frame).onload = loaded))
      frame.contentWindow.history.pushState(null, '', '?page=2')
    })
    await tab.scrollTo(400)
    await tab.push('/b')
    await tab.go(-1)
    await tab.expectAt('/a', 'A')
    await tab.expectScroll(400)
    expect(await tab.run(() => router.current.location.state)).toBe('kept')
  },
  {
    middleware: () => (request, response, next) =>
      request.url === '/frame'
        ? response.setHeader('content-type', 'text/html').end('<p>A frame</p>')
        : next(),
  },
)

scenario("a LocationStore and a router see each other's moves", async (tab, { isHash }) => {
  const pathname = () => address.current.pathname
  await tab.open('/a')
  const base = await tab.run((isHash) => {
    window.address = new kit.LocationStore(isHash ? new kit.HashHistory() : undefined)
    return fixture.basePath
  }, isHash)
  await tab.push('/b')
  await tab.expect(pathname).toBe(`${base}/b`)
  await tab.run(() => address.pushState(app.draft.author, '', 'c'))
  await tab.expectAt('/c', 'C')
  expect(await tab.run(() => router.current.location.state)).toEqual({ name: 'Ann' })
  await tab.go(-1)
  await tab.expectAt('/b', 'B')
  await tab.expect(pathname).toBe(`${base}/b`)
})

/** Refuses history writes while `isLimited` is set, in the manner of one engine or another. */
function limitWrites(manner) {
  window.isLimited = true
  window.refusals = 0
  for (const name of ['pushState', 'replaceState']) {
    const write = history[name].bind(history)
    history[name] = (...parameters) => {
      if (!isLimited) return write(...parameters)
      refusals++
      if (manner === 'throws') throw new DOMException('Too many calls.', 'SecurityError')
    }
  }
}

for (const manner of ['throws', 'is silent']) {
  scenario(`the view and URL stay together while a write limit ${manner}`, async (tab) => {
    const { driver } = tab
    const shown = () => [location.href, document.querySelector('output').textContent]
    await tab.open('/search')
    await tab.run(limitWrites, manner)
    await driver.click('input')
    await driver.type('rio')
    await tab.expect(() => refusals).toBeGreaterThan(3)
    expect(await tab.run(shown)).toEqual([tab.addressOf('/search'), ''])
    await tab.run(() => (isLimited = false))
    await tab.expect(shown).toEqual([tab.addressOf('/search?q=rio'), 'rio'])

    await tab.push('/a')
    await tab.run(() => (isLimited = true))
    await driver.click('#anchor')
    await tab.expect(() => router.current.location.hash).toBe('install')
    expect(await tab.run(() => router.current.location.name)).toBe('a')
    await tab.go(-2)
    await tab.expectAt('/search?q=rio', 'Search')
  })
}

scenario(
  'a push that the browser goes on refusing fails, and leaves the old view',
  async (tab) => {
    await tab.open('/a')
    await tab.run(limitWrites, 'throws')
    await tab.run(() => void router.on('error', () => {}))
    expect(await tab.push('/b')).toBe('failed')
    expect(await tab.run(() => router.current.error.code)).toBe('history-blocked')
    await tab.expectAt('/a', 'A')
  },
  { only: ['history mode'] },
)

scenario(
  'with storage blocked, Back and a reload still keep the position',
  async (tab, { browserName }) => {
    await tab.open('/a')
    await tab.scrollTo(2000)
    await tab.push('/b', { state: 'kept' })
    await tab.expectScroll(0)
    await tab.scrollTo(500)
    await tab.go(-1)
    await tab.expectScroll(2000)
    await tab.go(1)
    await tab.expectScroll(500)
    await tab.reload()
    await tab.expectAt('/b', 'B')
    expect(await tab.run(() => router.current.location.state)).toBe('kept')
    // This is left to the browser, and WebKit's own restoring fails on a page that a script draws.
    if (browserName !== 'webkit') await tab.expectScroll(500)
  },
  { config: { blocksStorage: true } },
)

test('a hash-mode app works from a file', async ({ driver, fileUrl }) => {
  const file = await fileUrl('app', { config: { isHash: true } })
  const tab = new Tab(driver, `${file}#`)
  await driver.goto(file)
  await tab.expect(() => document.querySelector('h1')?.textContent).toBe('Home')
  await driver.click('#to-a')
  await tab.expectAt('/a', 'A')
  await tab.scrollTo(800)
  await driver.click('#plain')
  await tab.expectAt('/b', 'B')
  await driver.click('#anchor')
  await tab.expectAt('/b#install', 'B')
  await tab.push('/lazy?q=1', { state: 'kept' })
  await tab.reload()
  await tab.expectAt('/lazy?q=1', 'Lazy')
  expect(await tab.run(() => router.current.location.state)).toBe('kept')
  await tab.go(-3)
  await tab.expectAt('/a', 'A')
  await tab.expectScroll(800)
  await tab.run(() => new kit.LocationStore(new kit.HashHistory()).goto('/c'))
  await tab.expectAt('/c', 'C')
})
