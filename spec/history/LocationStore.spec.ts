import { jest } from '@jest/globals'
import { Computed, HashHistory, LocationStore, MemoryHistory, Router } from 'svelte-switchyard'
import { openAt, until } from './support.js'

const made = []
const keep = (thing) => (made.push(thing), thing)
afterEach(() => made.splice(0).forEach((thing) => thing.destroy()))

const inMemory = (url = '/docs/intro?q=1') => {
  const history = new MemoryHistory(url)
  return { history, store: keep(new LocationStore(history)) }
}

it('holds the parts of the address', () => {
  expect(inMemory('https://shop.test:8443/a?q=1#x').store.current).toEqual({
    href: 'https://shop.test:8443/a?q=1#x',
    origin: 'https://shop.test:8443',
    protocol: 'https:',
    host: 'shop.test:8443',
    hostname: 'shop.test',
    port: '8443',
    pathname: '/a',
    search: '?q=1',
    hash: '#x',
  })
})

it.each([
  ['/a', '/a'],
  ['setup', '/docs/setup'],
  ['../b', '/b'],
  ['?q=2', '/docs/intro?q=2'],
  ['#x', '/docs/intro?q=1#x'],
  [undefined, '/docs/intro?q=1'],
  ['/.//x', '/x'],
  [new URL('http://localhost/c'), '/c'],
])('goes from /docs/intro?q=1 by %s to %s', (url, expected) => {
  const { history, store } = inMemory()
  store.goto(url)
  expect(store.current.href).toBe(`http://localhost${expected}`)
  expect(history.length).toBe(2)
})

it('writes entries as the History API does, with a copy of the state', () => {
  const { history, store } = inMemory()
  const state = { n: 1 }
  store.pushState(state, '')
  state.n = 2
  expect(history).toMatchObject({ url: '/docs/intro?q=1', state: { n: 1 }, length: 2 })
  store.replaceState('other', '', '/a')
  expect(history).toMatchObject({ url: '/a', state: 'other', length: 2 })
  store.goto('/b', true)
  expect(history).toMatchObject({ url: '/b', state: null, length: 2 })
})

it.each([
  ['invalid-url', null, '//other.test'],
  ['invalid-url', null, 'javascript:x'],
  ['invalid-url', null, 'http://'],
  ['url-too-long', null, '/' + 'x'.repeat(70_000)],
  ['invalid-state', { save() {} }, '/a'],
])('throws %s and changes nothing (%#)', (code, state, url) => {
  const { history, store } = inMemory()
  expect(() => store.pushState(state, '', url)).toThrow(expect.objectContaining({ code }))
  expect(history).toMatchObject({ url: '/docs/intro?q=1', length: 1 })
})

it('tells subscribers and Computeds only when the address has changed', () => {
  const { store } = inMemory('/')
  const seen = []
  new Computed(() => store.current.pathname).subscribe((path) => seen.push(path))
  const subscriber = jest.fn()
  store.subscribe(subscriber)
  store.replaceState('state', '')
  store.goto('/a')
  store.reset()
  expect(seen).toEqual(['/', '/a'])
  expect(subscriber).toHaveBeenCalledTimes(2)
})

it("follows Back, and another script's write on reset, until it is destroyed", async () => {
  openAt('/a')
  const store = new LocationStore()
  history.pushState(null, '', '/b')
  expect(store.current.pathname).toBe('/a')
  store.reset()
  expect(store.current.pathname).toBe('/b')
  history.back()
  await until(() => store.current.pathname === '/a')
  store.destroy()
  keep(new LocationStore()).goto('/c')
  expect(store.current.pathname).toBe('/a')
})

describe.each([
  ['the address bar', () => (openAt('/'), [undefined, undefined])],
  ['the hash', () => (openAt('/#/'), [new HashHistory(), new HashHistory()])],
  ['one MemoryHistory', () => Array(2).fill(new MemoryHistory())],
])('beside a router, on %s', (_, histories) => {
  async function start(options = {}) {
    const [ours, history] = histories()
    const component = () => {}
    const routes = Object.fromEntries(
      ['home', 'a', 'b'].map((name) => [
        name,
        { path: name === 'home' ? '/' : `/${name}`, component },
      ]),
    )
    const router = keep(new Router({ routes, history, ...options }))
    const store = keep(new LocationStore(ours))
    await router.ready
    return { router, store, reach: (name) => until(() => router.current.location.name === name) }
  }

  it("each sees the other's moves", async () => {
    const { router, store, reach } = await start()
    await router.push('a', {}, { q: '1' })
    expect(store.current).toMatchObject({ pathname: '/a', search: '?q=1' })
    store.pushState({ n: 1 }, '', '/b')
    await reach('b')
    expect(router.current.location).toMatchObject({ state: { n: 1 }, referrer: { name: 'a' } })
    router.back()
    await reach('a')
    expect(store.current.pathname).toBe('/a')
  })

  it('a replace through the store drops the old state, and keeps the referrer', async () => {
    const { router, store, reach } = await start()
    await router.push('a', {}, {}, { state: 'old' })
    store.goto('/b', true)
    await reach('b')
    expect(router.current.location).toMatchObject({ state: undefined, referrer: { name: 'home' } })
  })

  it.each([false, true])('a move that a hook refuses is undone (replace: %s)', async (replace) => {
    const { router, store } = await start({
      beforePush: ({ pendingRoute }) => pendingRoute.name !== 'b',
    })
    await router.push('a')
    store.goto('/b', replace)
    await until(() => !router.current.isLoading)
    expect([store.current.pathname, router.current.location.name]).toEqual(['/a', 'a'])
  })
})

it('with no window, assign goes to the URL and reload leaves it', () => {
  const { history, store } = inMemory()
  store.assign('setup')
  store.reload()
  expect(history).toMatchObject({ url: '/docs/setup', length: 2 })
})

it.each(['http://', ' JavaScript:void 0'])('assign refuses %j', (url) => {
  const assign = () => keep(new LocationStore()).assign(url)
  expect(assign).toThrow(expect.objectContaining({ code: 'invalid-url' }))
})
