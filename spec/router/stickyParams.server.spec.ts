import { Computed } from 'svelte-switchyard'
import { create, routerError, start } from './support.js'

const routes = {
  root: { path: '/', redirect: '/en' },
  home: { path: '/:locale(en|fr|de)' },
  user: { path: '/:locale/users/:uid' },
  guarded: { path: '/:locale/admin', guard: () => ({ name: 'home' }) },
  loaded: { path: '/:locale/gone', load: () => ({ redirect: { name: 'home' } }) },
  legal: { path: '/legal' },
  old: { path: '/old', redirect: { name: 'home' } },
  missing: { path: '/:locale/404' },
}
const options = { routes, stickyParams: ['locale'] }

test('a URL that is built without a sticky param takes the current value', async () => {
  const { router, history } = await start({ ...options, url: '/fr/users/ann' })
  expect(router.nameToPath('user', { uid: 'bob' })).toBe('/fr/users/bob')
  expect(router.isActive({ name: 'home' })).toBe(true)
  expect(() => router.nameToPath('user')).toThrow(routerError('missing-param', 'uid'))
  await router.push('home', { locale: 'de' })
  await router.push('user', { uid: 1, locale: undefined })
  expect(history.url).toBe('/de/users/1')
})

test('an href follows the param, and is not built again for other moves', async () => {
  const { router } = await start({ ...options, url: '/fr' })
  const built = []
  new Computed(() => built.push(router.href({ name: 'home' }))).subscribe(() => {})
  await router.push('user', { uid: 1 })
  await router.push('home', { locale: 'de' })
  expect(built).toEqual(['/fr', '/de'])
})

test('the value outlasts a page that has none', async () => {
  const { router, history } = await start({ ...options, url: '/fr' })
  await router.push('legal')
  await router.push('old')
  expect(history.url).toBe('/fr')
})

test.each([
  ['/fr/users/ann', '/fr'],
  ['/', '/en'],
])('links can be built at %s before the router is ready', (url, href) => {
  expect(create({ ...options, url }).router.href({ name: 'home' })).toBe(href)
})

test.each([
  ['/fr/usres/ann', '/fr'],
  ['/fr/users/ann/typo', '/fr'],
  ['/typo', '/en'],
  ['/legal/typo', '/en'],
  ['/de' + '/x'.repeat(30_000), '/de'],
])('a mistyped address takes it from the nearest one above that has it (%#)', async (url, href) => {
  const { router } = create({ ...options, url })
  expect(router.href({ name: 'home' })).toBe(href)
  await router.ready
  expect(router.href({ name: 'home' })).toBe(href)
})

test('an app that opens at a mistyped address can move to a fallback that needs it', async () => {
  const fallback = { name: 'missing', replace: false }
  const { history, errors } = await start({ ...options, fallback, url: '/fr/typo' })
  expect([history.url, errors]).toEqual(['/fr/404', []])
})

test.each(['admin', 'gone'])('a redirect from /de/%s keeps that locale', async (page) => {
  const { router, history } = await start({ ...options, url: '/fr' })
  await router.pushPath('/de/' + page)
  expect(history.url).toBe('/de')
})

test.each([
  [true, '/no/such/page'],
  [false, '/fr/404'],
])('the fallback has it, with replace: %p', async (replace, url) => {
  const fallback = { name: 'missing', replace }
  const { router, history } = await start({ ...options, fallback, url: '/fr' })
  await router.pushPath('/no/such/page')
  expect([history.url, router.current.location.params]).toEqual([url, { locale: 'fr' }])
})

test('an optional one is dropped by null, and then stays away', async () => {
  const routes = { a: { path: '/:lang?/a' }, b: { path: '/:lang?/b' } }
  const { router } = await start({ routes, stickyParams: ['lang'], url: '/fr/a' })
  expect(router.nameToPath('b')).toBe('/fr/b')
  await router.push('b', { lang: null })
  expect(router.nameToPath('a')).toBe('/a')
})

test.each([
  ['/legal', '/en'],
  ['/old', '/en'],
])('an app that opens at %s, which has none, takes the one that / leads to', async (url, href) => {
  const { router, errors } = await start({ ...options, url })
  expect([router.nameToPath('home'), errors]).toEqual([href, []])
})

test('with no value yet and none at /, it is missing like any other', async () => {
  const { router } = await start({
    ...options,
    routes: { ...routes, root: { path: '/' } },
    url: '/legal',
  })
  expect(() => router.nameToPath('home')).toThrow(routerError('missing-param', 'locale'))
})

test('the option must be a list', () => {
  expect(() => create({ routes, stickyParams: 'locale' })).toThrow(
    routerError('invalid-option', 'stickyParams'),
  )
})
