import { expect } from '../support/scenario.js'
import { scenario } from './Tab.js'

const read = () => {
  const { name, path, params, urlQuery, hash } = router.current.location
  return { name, path, params: { ...params }, query: Object.entries(urlQuery), hash }
}

scenario(
  'whatever is typed in the address bar reaches the right route',
  async (tab, { driver }) => {
    const cases = {
      '/user/100%': { params: { id: '100%' } },
      '/user/%E0%A4%A': { params: { id: '%E0%A4%A' } },
      '/user/a%252Fb': { params: { id: 'a%2Fb' } },
      '/files/a%2Fb/c': { params: { path: ['a/b', 'c'] } },
      '/caf%C3%A9': { name: 'cafe' },
      '/?utm=1': { name: 'home', query: [['utm', '1']] },
      '/a/?q=1#x': { name: 'a', path: '/a', query: [['q', '1']], hash: 'x' },
      '/a?q=100%&__proto__=a+b': {
        query: [
          ['q', '100%'],
          ['__proto__', 'a b'],
        ],
      },
      '//a//': { name: 'a', path: '/a' },
      '/constructor': { name: 'missing', path: '/constructor' },
    }
    for (const [url, expected] of Object.entries(cases)) {
      await tab.open(url)
      await tab.expect(read).toMatchObject(expected)
      expect(await driver.url()).toBe(tab.addressOf(url))
    }
  },
)

scenario('a URL that is built by name means the same after a reload', async (tab) => {
  const [id, q, hash] = ['a b/c?d#é%', '1&2=+"', 'größe 100%']
  const expected = { params: { id }, query: [['q', q]], hash }
  await tab.open('/')
  await tab.run(([id, q, hash]) => void router.push('user', { id }, { q }, { hash }), [id, q, hash])
  await tab.expect(read).toMatchObject(expected)
  await tab.expectScroll(2500)
  await tab.reload()
  await tab.expect(read).toMatchObject(expected)
})

scenario('a URL that leads off the origin is refused, and nothing changes', async (tab) => {
  await tab.open('/a')
  const length = await tab.run(() => history.length)
  const codes = await tab.run(() => {
    const urls = ['//other.test', '/\\other.test', '/\t/other.test', 'javascript:x']
    return Promise.all(urls.map((url) => router.pushPath(url).catch((error) => error.code)))
  })
  expect(codes).toEqual(Array(4).fill('invalid-url'))
  await tab.expectAt('/a', 'A')
  expect(await tab.run(() => history.length)).toBe(length)
})

scenario('a redirect on first load, and going to the current URL, add no entry', async (tab) => {
  await tab.open('/old?x=1')
  await tab.expectAt('/b?x=1', 'B')
  const length = await tab.run(() => history.length)
  await tab.push('/b?x=1')
  await tab.push('/user/é "x"?q=\'ü\'')
  await tab.push('/user/é "x"?q=\'ü\'')
  expect(await tab.run(() => history.length)).toBe(length + 1)
  await tab.go(-1)
  await tab.expectAt('/b?x=1', 'B')
})

scenario(
  'the base is home with or without its slash, and a longer name is no match',
  async (tab, { driver, origin }) => {
    for (const address of ['/app', '/app/', '/app?x=1']) {
      await driver.goto(origin + address)
      await tab.expect(() => Boolean(window.router)).toBe(true)
      await tab.expect(read).toMatchObject({ name: 'home', path: '/' })
    }
    await tab.run(() => history.pushState(null, '', '/application'))
    await tab.push('/a')
    await tab.go(-1)
    await tab.expect(read).toMatchObject({ name: 'missing' })
  },
  { only: ['a base path'] },
)

scenario(
  'a route has its own query and anchor, and the outer query stays in the address',
  async (tab, { driver, origin }) => {
    await driver.goto(`${origin}/?code=x#/a?v=2#install`)
    await tab.expect(read).toMatchObject({ path: '/a', query: [['v', '2']], hash: 'install' })
    await tab.expectScroll(1500)
    await driver.click('#to-b')
    await tab.expect(() => location.href).toBe(`${origin}/?code=x#/b`)
  },
  { only: ['hash mode'] },
)

scenario(
  'a plain fragment that the page was opened with is an anchor of home, for good',
  async (tab, { driver, origin }) => {
    const expectHome = async () => {
      await tab.expect(read).toMatchObject({ name: 'home', hash: 'token=1' })
      expect(await driver.url()).toBe(`${origin}/#token=1`)
    }
    await driver.goto(`${origin}/#token=1`)
    await expectHome()
    await tab.push('/a')
    await tab.reload()
    await tab.go(-1)
    await expectHome()
  },
  { only: ['hash mode'] },
)

scenario('a <base> element moves no URL', async (tab, { driver }) => {
  await tab.open('/a')
  await tab.run(() => document.head.insertAdjacentHTML('afterbegin', '<base href="/static/">'))
  await driver.click('#to-b')
  await tab.expectAt('/b', 'B')
  await tab.go(-1)
  await tab.expectAt('/a', 'A')
  await driver.click('#plain')
  await tab.expectAt('/b', 'B')
})
