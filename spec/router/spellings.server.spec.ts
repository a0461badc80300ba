import { jest } from '@jest/globals'
import { RouteMatcher, Router } from 'svelte-switchyard'
import { create, plain, start } from './support.js'

afterEach(() => jest.restoreAllMocks())

function warningsOf(work) {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
  work()
  return warn.mock.calls.flat()
}

describe('a redirect', () => {
  const typed = '?tags=a,b&flag&q=a%20b%2C#token=a%2Bb&state=x%26y%25'

  test.each(['/in', { name: 'in' }, () => '/in', () => ({ name: 'in' })])(
    'to %p keeps the query and the hash as typed',
    async (redirect) => {
      const routes = { ...plain('in'), home: { path: '/', redirect } }
      const { history } = await start({ routes, url: '/' + typed })
      expect(history.url).toBe('/in' + typed)
    },
  )

  test('keeps its own as they are written', async () => {
    const routes = { ...plain('in'), home: { path: '/', redirect: '/in?tags=c,d#a%2Bb' } }
    const { history } = await start({ routes, url: '/' + typed })
    expect(history.url).toBe('/in?tags=c,d&flag&q=a%20b%2C#a%2Bb')
  })
})

test.each([
  '?tab=posts&tab=%23',
  'tab=posts&tab=#',
  new URLSearchParams('tab=posts&tab=%23'),
  new URL('https://app.test/?tab=posts&tab=%23'),
  new Map([['tab', ['posts', '#']]]),
])('%p will do as a urlQuery', async (urlQuery) => {
  const { router, history } = await start({ routes: plain('user') })
  await router.push('user', {}, urlQuery)
  expect(history.url).toBe('/user?tab=posts&tab=%23')
})

test('getRoute keeps the letters beside a broken escape', () => {
  const { router } = create({ routes: plain() })
  expect(router.getRoute('/?é%FF=ü%C3+%C3%A9').urlQuery).toEqual({ 'é\uFFFD': 'ü\uFFFD é' })
})

describe('a path that was meant as a regular expression', () => {
  test.each([
    ['.*', '"*"'],
    ['/docs/.*', '"*"'],
    ['/files/:p(.*)', '"*p"'],
    ['/files/:p(.+\\.png)?', '"*p"'],
    ['/files/:p([a-z/]+)', '"*p"'],
    ['^/about$', 'RegExp'],
  ])('%s gets one warning, with the remedy', (path, remedy) => {
    const routes = { odd: { path, children: { child: { path: 'child' } } } }
    expect(warningsOf(() => create({ routes }))).toEqual([expect.stringContaining(remedy)])
  })

  test('gets one from a RouteMatcher too', () => {
    expect(warningsOf(() => new RouteMatcher({ '.*': 1 }))).toHaveLength(1)
  })

  test.each(['/app.*', '/:id(\\d+)', '/:p([^/]+\\.+)', '/:p(.*)*', '/:a.:b', /\/.*/])(
    '%s is not taken for one',
    (path) => expect(warningsOf(() => create({ routes: { fine: { path } } }))).toEqual([]),
  )
})

test('an option that the router does not know gets a warning that lists those it does', () => {
  expect(warningsOf(() => create({ routes: plain(), basepath: '/app' }))).toEqual([
    expect.stringMatching(/"basepath".*basePath/),
  ])
})

test('a subclass may pass options of its own along, with no warning', () => {
  class Tracked extends Router {}
  expect(warningsOf(() => create({ Class: Tracked, routes: plain(), tracker: {} }))).toEqual([])
})
